import { type Role, sharesByRole, type Term } from '@timbercodes/calc';
import type { Comparison, ElementResult } from './result.js';
import type { Outcome } from './verdict.js';

const ofCapacity: readonly Role[] = [
  'strength',
  'safety',
  'duration',
  'moisture',
  'size',
  'system',
  'stability',
  'geometry',
];

/** Whether the utilisation is demand over capacity, and not an interaction or a limit. */
function isRatio(outcome: Outcome): outcome is Outcome & { demand: Term; capacity: Term } {
  const { demand, capacity, utilisation } = outcome;
  return !!demand && !!capacity && Math.abs(demand.value / capacity.value / utilisation.value - 1) < 1e-9;
}

/** Removes rounding noise, so that a cause that plays no part is exactly 1. */
const settled = (value: number): number => (Math.abs(value - 1) < 1e-12 ? 1 : value);

function causesOf(baseline: Outcome, other: Outcome, ratio: number): Comparison['causes'] {
  if (!isRatio(baseline) || !isRatio(other) || baseline.demand.unit !== other.demand.unit) return { other: ratio };
  const [ours, theirs] = [sharesByRole(baseline.capacity), sharesByRole(other.capacity)];
  const causes: Comparison['causes'] = { loads: settled(other.demand.value / baseline.demand.value) };
  for (const role of ofCapacity) causes[role] = settled((ours[role] ?? 1) / (theirs[role] ?? 1));
  causes.other = settled(ratio / Object.values(causes).reduce((whole, cause) => whole * cause, 1));
  return Object.values(causes).every(Number.isFinite) ? causes : { other: ratio };
}

/** One code's result for an element, with the Terms behind its checks. */
export interface Side {
  readonly result: ElementResult;
  readonly outcomes: readonly Outcome[];
}

/** Why each check of an element differs between the baseline and another code. */
export function comparisonsOf(baseline: Side, other: Side): Comparison[] {
  const byKey = ({ outcomes }: Side): Map<string, Outcome> =>
    new Map(
      outcomes.map((outcome) => [JSON.stringify([outcome.id, outcome.situation ?? 'normal', outcome.part]), outcome]),
    );
  const [ours, theirs] = [byKey(baseline), byKey(other)];
  return [...new Map([...ours, ...theirs])].map(([key, { id: check, situation = 'normal', part }]) => {
    const [first, second] = [ours.get(key), theirs.get(key)];
    const quotient = (second?.utilisation.value ?? 0) / (first?.utilisation.value ?? 0);
    const ratio = Number.isFinite(quotient) && quotient > 0 ? quotient : null;
    return {
      id: baseline.result.id,
      check,
      situation,
      ...(part !== undefined && { part }),
      baseline: baseline.result.code,
      code: other.result.code,
      ratio,
      ...(second?.combination !== undefined && { combination: second.combination }),
      ...(first?.combination !== undefined && { baselineCombination: first.combination }),
      causes: first && second && ratio !== null ? causesOf(first, second, ratio) : {},
    };
  });
}
