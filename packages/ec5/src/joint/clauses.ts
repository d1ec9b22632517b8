/** A clause of EN 1995-1-1. */
export const clause = (number: string): string => `EN 1995-1-1 ${number}`;

export const degrees = (angle: number): number => (angle * 180) / Math.PI;

/** Comparisons with the limits of the code allow for the rounding of units. */
export const exceeds = (value: number, limit: number): boolean => value > limit * (1 + 1e-9);
