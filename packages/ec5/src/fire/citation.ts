/** The part of Eurocode 5 on fire. */
export const firePart = 'EN 1995-1-2';

/** A clause, table or equation of EN 1995-1-2. */
export const fireClause = (place: string): string => `${firePart} ${place}`;
