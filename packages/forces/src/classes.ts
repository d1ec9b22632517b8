// The rows of a class have one duration and one sign of N and of My, and Mz is zero in all or in none. So the same rules
// apply to all of them.

/** The classes of one duration. */
export const CLASSES = 18;

/** Unless `bySense`, a hogging My counts as a sagging one. It has no branch, which forces of either sign would mislead. */
export const classKey = (duration: number, N: number, My: number, Mz: number, bySense: boolean): number =>
  CLASSES * duration + 6 * (+(My > 0) + (1 + +bySense) * +(My < 0)) + 3 * +(Mz !== 0) + (+(N > 0) + 2 * +(N < 0));

/** The same for classes that differ only in N. */
export const familyKey = (key: number): number => Math.floor(key / 3);
