import type { Term } from '@timbercodes/calc';
import { forceInFire } from '@timbercodes/elements/fire';
import {
  type Demands,
  demandsOf,
  type Forces,
  type Member,
  memberChecks,
  remarkOnBracing,
} from '@timbercodes/elements/member';
import type { Context, Outcome } from '@timbercodes/profile';
import type { ForceRow } from './batch.js';
import type { Capacities } from './design.js';
import { type CheckId, CHECKS, severity } from './rules.js';
import type { Finding, Findings } from './search.js';

/** Only the forces that this check reads, so that the row is put through few others. */
function forcesFor(id: CheckId | undefined, { N, My, Mz, V }: ForceRow): Forces {
  if (id === 'tension' || id === 'compression') return { N };
  if (id === undefined) return N || My || Mz || V ? { N, My, Mz, V } : { N, My, V };
  return id === 'shear' ? { V } : id === 'bending' ? { My, Mz } : { N, My, Mz };
}

const shareOf = (demands: Demands, share: number): Demands =>
  Object.fromEntries(
    Object.entries(demands).map(([name, force]: [string, Term | undefined]) => [
      name,
      force && forceInFire(force, share),
    ]),
  );

/** One check of a row, or all of them, by the same rules as a member's own `forces` and with the row as their source. */
export function rowOutcomes(
  id: CheckId | undefined,
  { row, duration }: Finding,
  element: Member,
  capacities: Capacities,
  context: Context,
): Outcome[] {
  const { N, My, Mz, V, number, location, loading } = row;
  const { notch, share } = capacities;
  const demands = demandsOf(forcesFor(id, row), `${loading.table}, row ${number}: `);
  remarkOnBracing(notch ? { ...element, notch: undefined } : element, demands, context);
  const resistance = context.attempt(id ?? 'member', () => capacities.resistance(duration, My < 0));
  const about = {
    combination: loading.combination ?? `row ${number}`,
    location,
    details: { row: number, duration: duration.word ?? element.duration, forces: { N, My, Mz, V } },
  };
  return (resistance ? memberChecks(resistance, share ? shareOf(demands, share) : demands, context, notch) : [])
    .filter((outcome) => id === undefined || outcome.id === id)
    .map((outcome) => Object.assign(outcome, about));
}

/**
 * Each check in its worst row. A row that the code cannot check leaves its reason in the context; one with no finite
 * result is passed on, for the engine to report.
 */
export function worstOutcomes(
  { worst, undone }: Findings,
  first: Finding,
  element: Member,
  capacities: Capacities,
  context: Context,
): Outcome[] {
  const rows = CHECKS.flatMap((id) =>
    [worst[id], undone[id]].flatMap((found) => (found ? [[id, found] as const] : [])),
  );
  if (element.notch && !worst.shear && !undone.shear)
    context.skip('notch', 'The notch is not checked, as no row has a shear force.', 'notch');
  if (rows.length === 0) return rowOutcomes(undefined, first, element, capacities, context);
  return rows.flatMap(([id, found]) => rowOutcomes(id, found, element, capacities, context));
}

/** Of the checks that have one name and situation, the worst. One with no finite result stays beside it. */
export function worstOfEach(outcomes: readonly Outcome[]): Outcome[] {
  const kept = new Map<string, Outcome>();
  for (const outcome of outcomes) {
    const key = `${outcome.id} ${outcome.situation ?? 'normal'} ${Number.isFinite(outcome.utilisation.value)}`;
    const rival = kept.get(key);
    if (!rival || severity(outcome) > severity(rival)) kept.set(key, outcome);
  }
  return [...kept.values()];
}
