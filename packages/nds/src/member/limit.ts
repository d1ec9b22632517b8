import { type Term, term } from '@timbercodes/calc';
import { limited, type Verdict } from '@timbercodes/profile';

/** A limit of the code that is broken. */
export interface Limit {
  readonly ratio: Term;
  readonly reason: string;
}

/** Nothing while the slenderness keeps within the limit. */
export function slendernessLimit(slenderness: Term, most: number, name: string, clause: string): Limit | undefined {
  if (slenderness.value <= most * (1 + 1e-9)) return undefined;
  return {
    ratio: term('eta_slender', { label: 'slenderness over its limit', clause })`${slenderness} / ${most}`,
    reason: `${name} is ${slenderness.value.toFixed(1)}, and ${clause} allows ${most}.`,
  };
}

export const within = (verdict: Verdict, limit: Limit | undefined): Verdict =>
  limit ? limited(verdict, limit.ratio, limit.reason) : verdict;
