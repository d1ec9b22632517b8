import { greatest, type Term, term } from '@timbercodes/calc';

/** What a rule says of one demand. */
export interface Verdict {
  readonly utilisation: Term;
  /** A force, a moment or a deflection, as a magnitude; never a stress. An interaction has neither. */
  readonly demand?: Term;
  readonly capacity?: Term;
  readonly clause: string;
  /** The limit of the code that is broken. With a reason the check fails. */
  readonly reason?: string;
  /** Further steps that the sheet should show although the utilisation does not rest on them. */
  readonly shown?: readonly Term[];
}

export type Situation = 'normal' | 'fire';

/** A verdict as one check of an element. */
export interface Outcome extends Verdict {
  readonly id: string;
  /** `normal` if left out. */
  readonly situation?: Situation;
  /** Where an element has several checks of one id: a frame's member. */
  readonly part?: string;
  /** The governing load combination. */
  readonly combination?: string;
  /** The governing place, in words. */
  readonly location?: string;
  /** Further fields of the check's result, as plain data in N and mm. */
  readonly details?: Readonly<Record<string, unknown>>;
}

const utilisationOf = { label: 'utilisation' };

/** Demand against capacity. */
export function ratio(demand: Term, capacity: Term, clause: string): Verdict {
  return { utilisation: term('eta', utilisationOf)`${demand} / ${capacity}`, demand, capacity, clause };
}

/** The greatest of a code's interaction expressions. */
export function interaction(expressions: readonly Term[], clause: string): Verdict {
  const [only] = expressions;
  return { utilisation: only && expressions.length === 1 ? only : greatest('eta', expressions, utilisationOf), clause };
}

/** Adds a limit of the code, as a ratio such as `R_B / 50`. Above 1 the check fails, with at least that utilisation. */
export function limited<T extends Verdict>(verdict: T, limit: Term, reason: string): T {
  if (limit.value <= 1) return verdict;
  const finite = Number.isFinite(verdict.utilisation.value);
  return {
    ...verdict,
    utilisation: finite ? greatest('eta_limit', [verdict.utilisation, limit], utilisationOf) : limit,
    reason: verdict.reason ? `${verdict.reason} ${reason}` : reason,
  };
}

/** The verdict with the highest utilisation; the first of equals. */
export function worst<T extends Verdict>(verdicts: Iterable<T | undefined>): T | undefined {
  let found: T | undefined;
  for (const verdict of verdicts) {
    // A NaN must surface, not lose every comparison.
    if (verdict && Number.isNaN(verdict.utilisation.value)) return verdict;
    if (verdict && (!found || verdict.utilisation.value > found.utilisation.value * (1 + 1e-12))) found = verdict;
  }
  return found;
}
