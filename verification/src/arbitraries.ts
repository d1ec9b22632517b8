import fc from 'fast-check';

/** Any number from `min` to `max`, for a property test. */
export const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
