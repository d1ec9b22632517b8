import { analysed, type Term } from '@timbercodes/calc';
import { type Outcome, type Verdict, worst } from '@timbercodes/profile';
import type { NamedCombination } from './combinations.js';
import type { Peak } from './peak.js';

/** A peak under one combination, and the rule that judges it. */
export interface Candidate {
  readonly combination: NamedCombination;
  readonly peak: Peak;
  readonly location: (x: number) => string;
  readonly judge: (demand: Term, duration: string) => Verdict;
}

/** At one place the capacity depends on the duration alone, so of each duration only the greatest demand can govern. */
export function greatestByDuration(
  combinations: readonly NamedCombination[],
  peakOf: (combination: NamedCombination) => Peak,
): Pick<Candidate, 'combination' | 'peak'>[] {
  const found: Pick<Candidate, 'combination' | 'peak'>[] = [];
  for (const combination of combinations) {
    const peak = peakOf(combination);
    const index = found.findIndex((rival) => rival.combination.duration === combination.duration);
    const rival = found[index]?.peak.size;
    if (rival === undefined) found.push({ combination, peak });
    else if (peak.size > rival + Math.abs(rival) * 1e-12) found[index] = { combination, peak };
  }
  return found;
}

export function candidatesAt(
  combinations: readonly NamedCombination[],
  peakOf: (combination: NamedCombination) => Peak,
  location: Candidate['location'],
  judge: Candidate['judge'],
): Candidate[] {
  return greatestByDuration(combinations, peakOf).map(({ combination, peak }) => ({
    combination,
    peak,
    location,
    judge,
  }));
}

/** A peak as a bare Term, for finding what governs without writing out where it comes from. */
export const trialOf = ({ size }: Peak, unit: string): Term => analysed('E_d', size, 'trial', { unit });

/** Below this a peak among these is the analysis's rounding. */
export const roundingOf = (peaks: readonly Peak[]): number =>
  peaks.reduce((most, { size }) => Math.max(most, size * 1e-7), 1e-6);

type Trial = Verdict & { readonly candidate: Candidate; readonly strength: number };

/** The candidate with the highest utilisation, as a check; nothing if none has any demand. */
export function governing(id: string, unit: string, candidates: readonly Candidate[]): Outcome | undefined {
  const rounding = roundingOf(candidates.map(({ peak }) => peak));
  const real = candidates.filter(({ peak }) => peak.size > rounding);
  const trials = (): Trial[] =>
    real.map((candidate) => {
      const { utilisation, clause, capacity } = candidate.judge(
        trialOf(candidate.peak, unit),
        candidate.combination.duration,
      );
      return { utilisation, clause, candidate, strength: capacity ? candidate.peak.size / capacity.value : 0 };
    });
  // A broken limit gives every combination the same utilisation: of those, the most stressed is reported.
  const byStrength = (a: Trial, b: Trial): number =>
    Math.abs(b.strength / a.strength - 1) > 1e-12 ? b.strength - a.strength : 0;
  const winner = real.length > 1 ? worst(trials().sort(byStrength))?.candidate : real[0];
  return winner && outcomeOf(id, winner);
}

/** Shows what went into the analysis beside a check, whose demand does not lead back to it. */
export function showing(outcome: Outcome, inputs: readonly (Term | undefined)[]): Outcome {
  return { ...outcome, shown: [...(outcome.shown ?? []), ...inputs.filter((input) => input !== undefined)] };
}

export function outcomeOf(id: string, { combination, peak, location, judge }: Candidate): Outcome {
  const { utilisation, demand, capacity, clause, reason, shown } = judge(peak.demand(), combination.duration);
  // Field by field, since spreading verdicts of many shapes is slow.
  return {
    id,
    utilisation,
    demand,
    capacity,
    clause,
    reason,
    shown,
    combination: combination.name,
    location: location(peak.x),
  };
}
