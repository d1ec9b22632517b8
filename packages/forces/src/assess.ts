import { inFire } from '@timbercodes/elements/fire';
import { type Member, pieceOf, sectionDrawing } from '@timbercodes/elements/member';
import type { Assessment, Context, Evaluation, Outcome, Prepared } from '@timbercodes/profile';
import type { InputError } from '@timbercodes/units';
import { capacitiesOf, coldCapacities } from './design.js';
import { rowOutcomes, worstOfEach, worstOutcomes } from './outcomes.js';
import { type Reading, remarkOnRows } from './remarks.js';
import type { TableMember } from './roster.js';
import type { Screen } from './screen.js';

/** The checks of the element's own `forces` and `bearing`. */
function ownChecks({ element, source }: Prepared<Member>, { rows }: Screen, context: Context): Outcome[] {
  if (!element.forces && !element.bearing) return [];
  const own = rows > 0 && !element.forces?.V ? { ...element, notch: undefined } : element;
  const checks = context.attempt('member', () => source.kind.evaluate(own, context))?.checks ?? [];
  return checks.map((check) => ({ ...check, combination: check.combination ?? 'as given in the job' }));
}

function tableChecks(element: Member, { design, normal, fire, first }: Screen, context: Context): Evaluation {
  const piece = context.attempt('member', () => pieceOf(element, context));
  if (!piece || !first) return { checks: [] };
  const capacities = design.fireOnly ? undefined : coldCapacities(element, piece, context);
  const cold = capacities ? worstOutcomes(normal, first, element, capacities, context) : [];
  const exhibits = (): ReturnType<typeof sectionDrawing>[] => [sectionDrawing(piece)];
  if (!element.fire) return { checks: cold, exhibits };

  const rows = [...Object.values(fire.worst), ...Object.values(fire.undone), first];
  const hot = inFire(piece, element.fire, context, (resist, quiet) => {
    const burnt = capacitiesOf(element, piece, resist, quiet, { share: element.fire?.loadRatio });
    return worstOfEach([
      ...worstOutcomes(fire, first, element, burnt, quiet),
      ...rows.flatMap((row) => rowOutcomes(undefined, row, element, burnt, quiet)),
    ]);
  });
  context.assume(
    'fire-rows',
    'The time to failure is that of the rows which govern at the required time; another row may fail sooner.',
    'fire',
  );
  return { ...hot, checks: [...cold, ...hot.checks], exhibits: () => [...exhibits(), ...(hot.exhibits?.() ?? [])] };
}

/** Apart from `assessMember`, so that it keeps none of its values alive. */
const repeating = (member: TableMember, screen: Screen, reading: Reading) => (): Evaluation =>
  (assessMember(member, screen, reading) as Assessment).evaluation;

/** One member of the table under one code: its worst rows with all their steps, and all that is to be said of it. */
export function assessMember(member: TableMember, screen: Screen, reading: Reading): Assessment | InputError {
  const { design } = screen;
  if (design.refusal || !design.prepared) return design.refusal as InputError;
  const { source } = member.group;
  const prepared = { ...design.prepared, source: { ...source, id: member.name } };
  const context = design.run.contextOf(prepared);
  try {
    const own = ownChecks(prepared, screen, context);
    const { checks, details, exhibits } = tableChecks(prepared.element, screen, context);
    for (const { id, message, path } of screen.warnings) context.warn(id, message, path);
    remarkOnRows(member, screen, reading, context);
    const evaluation = {
      checks: own.length > 0 ? worstOfEach([...checks, ...own]) : checks,
      details: () => ({ element: source.id, rows: screen.rows, ...details?.() }),
      exhibits,
    };
    // A fire may take seconds to work out, which is worth its memory.
    const again = prepared.element.fire ? undefined : repeating(member, screen, reading);
    return { prepared, context, evaluation, again };
  } catch (error) {
    return design.refuse(error);
  }
}
