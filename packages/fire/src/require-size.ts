import { nonNegativeTerm, positiveTerm } from '@timbercodes/calc';

/** For the solvers, which work on plain numbers: refuses one that is not above zero, or at least zero where allowed. */
export const requireSize = (name: string, value: number, zeroAllowed = false): number =>
  (zeroAllowed ? nonNegativeTerm : positiveTerm)(value, name).value;
