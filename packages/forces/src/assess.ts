import {
  demandsOf,
  type Forces,
  type Member,
  memberChecks,
  remarkOnBracing,
  sectionDrawing,
} from '@timbercodes/elements/member';
import type { Assessment, Context, Outcome } from '@timbercodes/profile';
import type { InputError } from '@timbercodes/units';
import type { ForceRow } from './batch.js';
import { type Capacities, capacitiesOf, type Design } from './design.js';
import { remarkOnRows, type Reading } from './remarks.js';
import type { Group, TableMember } from './roster.js';
import { CHECKS, type CheckId, type Finding, type Screen } from './screen.js';

/** Only the forces that this check reads, so that the row is put through no other. */
function forcesFor(id: CheckId | undefined, { N, My, Mz, V }: ForceRow): Forces {
  if (id === 'tension' || id === 'compression') return { N };
  return id === 'shear' ? { V } : id === 'bending' ? { My, Mz } : id === 'combined' ? { N, My, Mz } : { N, My, V };
}

/** A row through the same rules as a member's own `forces`, with the table as their source. */
function outcomesOf(
  id: CheckId | undefined,
  { row, duration }: Finding,
  element: Member,
  capacities: Capacities,
  context: Context,
): Outcome[] {
  const { N, My, Mz, V, number, location } = row;
  const { combination, table } = row.loading;
  const demands = demandsOf(forcesFor(id, row), `${table}, row ${number}`);
  remarkOnBracing(element, demands, context);
  const resistance = context.attempt(id ?? 'member', () => capacities.resistance(duration, My < 0));
  const details = { row: number, duration: duration.word ?? element.duration, forces: { N, My, Mz, V } };
  return (resistance ? memberChecks(resistance, demands, context, capacities.notch) : [])
    .filter((outcome) => id === undefined || outcome.id === id)
    .map((outcome) => ({ ...outcome, combination: combination ?? `row ${number}`, location, details }));
}

function tableOutcomes(screen: Screen, element: Member, capacities: Capacities, context: Context): Outcome[] {
  const { worst, undone, first } = screen;
  const { notch, ...whole } = element;
  const outcomes = CHECKS.flatMap((id) => {
    const [found, failed] = [worst[id], undone[id]];
    // A row that the code cannot check leaves its reason; one with no finite result is reported as such by the engine.
    const broken = failed ? outcomesOf(id, failed, whole, capacities, context) : [];
    return [...(found ? outcomesOf(id, found, whole, capacities, context) : []), ...broken];
  });
  if (notch && first && !worst.shear && !undone.shear)
    context.skip('notch', 'The notch is not checked, as no row has a shear force.', 'notch');
  const idle = first && outcomes.length === 0 && Object.keys(undone).length === 0;
  return idle ? outcomesOf(undefined, first, whole, capacities, context) : outcomes;
}

const fails = ({ utilisation, reason }: Outcome): boolean => !(utilisation.value <= 1) || reason !== undefined;

/** Adds the checks of the element's own `forces` and `bearing`; of two of one name, the worse stays. */
function withOwn(table: readonly Outcome[], own: readonly Outcome[]): Outcome[] {
  const all = [...table];
  for (const outcome of own) {
    const index = all.findIndex(
      ({ id, situation = 'normal' }) => id === outcome.id && situation === (outcome.situation ?? 'normal'),
    );
    const rival = all[index];
    const named = { ...outcome, combination: outcome.combination ?? 'as given in the job' };
    if (!rival) all.push(named);
    else if (fails(outcome) === fails(rival) ? outcome.utilisation.value > rival.utilisation.value : fails(outcome))
      all[index] = named;
  }
  return all;
}

/** One member of the table under one code: its worst rows with all their steps, and all that is to be said of it. */
export function assessMember(
  group: Group,
  member: TableMember,
  screen: Screen,
  reading: Reading,
): Assessment | InputError {
  const { design } = screen;
  if (design.refusal || !design.prepared) return design.refusal as InputError;
  const source = { ...group.source, id: member.name };
  const { element } = design.prepared;
  const prepared = { ...design.prepared, source };
  const context = design.run.contextOf(prepared);
  try {
    const own = element.forces || element.bearing ? ownChecks(design, screen, context) : [];
    const capacities = capacitiesOf(element, context);
    const { piece } = capacities;
    const checks = withOwn(tableOutcomes(screen, element, capacities, context), own);
    if (element.fire && screen.rows > 0) context.skip('fire', 'The rows of the table are not checked in fire.', 'fire');
    remarkOnRows(group, member, screen, reading, context);
    const details = (): Record<string, unknown> => ({ element: group.source.id, rows: screen.rows });
    return {
      prepared,
      context,
      evaluation: { checks, details, exhibits: () => (piece ? [sectionDrawing(piece)] : []) },
    };
  } catch (error) {
    return design.refuse(error);
  }
}

function ownChecks({ prepared }: Design, screen: Screen, context: Context): readonly Outcome[] {
  if (!prepared) return [];
  const { element, source } = prepared;
  const own = screen.rows > 0 && !element.forces?.V ? { ...element, notch: undefined } : element;
  return context.attempt('member', () => source.kind.evaluate(own, context))?.checks ?? [];
}
