import { type Context, type ElementKind, once, oneSection } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { withFire } from '../fire/in-fire.js';
import { strengthCombinations } from '../loads/combinations.js';
import {
  deflectionCheck,
  deflectionCriteria,
  deflectionDetails,
  deflectionsOf,
  deflectionTable,
} from '../loads/deflection.js';
import { ambiguousLoads, loadsByCode } from '../loads/fields.js';
import { showing } from '../loads/governing.js';
import { actingCases, loadCaseOf } from '../loads/load-cases.js';
import { caseReactions, type ReactionOf, type Supported } from '../loads/reactions.js';
import { loads } from '../loads/rules.js';
import { selfWeightOf, warnOfGuessedWeight } from '../loads/self-weight.js';
import { designReactions, reactionTable, type SupportReport, warnOfUplift } from '../loads/support-report.js';
import { givenLength, members, pieceOf } from '../member/index.js';
import { sharedLateralLength } from '../member/kind.js';
import { probeWord } from '../member/probe.js';
import { columnActions } from './actions.js';
import { analyseColumn, eitherWay } from './analysis.js';
import { columnExhibits } from './exhibits.js';
import { type Column, columnField } from './fields.js';
import { remarkOn } from './remarks.js';
import { columnChecks } from './strength.js';

function evaluate(element: Column, context: Context): Supported {
  const { height } = element;
  if (height < 1) throw new InputError('height', `found ${height} mm. Give at least 1 mm.`);
  const piece = pieceOf(element, context);
  const actions = columnActions(element, piece, context);
  const own = element.selfWeight === false ? undefined : selfWeightOf(piece, context);
  if (own) actions.push({ loadCase: loadCaseOf('dead', element.loadCases, 'selfWeight'), weight: own.weight.value });
  const cases = actingCases(
    actions.map((one) => ({ loadCase: one.loadCase, point: 'lateral' in one && 'point' in one.lateral })),
  );
  const combinations = strengthCombinations(element, cases, context);

  // Only a load on a face calls for deflections; the forces do not depend on the modulus.
  const planes = (['h', 'b'] as const).filter((plane) => actions.some((one) => 'plane' in one && one.plane === plane));
  const service =
    planes.length > 0
      ? context.attempt('deflection', () => ({
          E: context.rules(loads).stiffness(piece, context).E,
          criteria: deflectionCriteria(piece, cases, context),
        }))
      : undefined;
  const analysis = analyseColumn(height, piece, service?.E.value ?? 10_000, actions);
  const checks = columnChecks(element, analysis, combinations, context.rules(members).design(piece, context), context);
  const deflections = deflectionsOf(
    service?.criteria ?? [],
    planes.map((plane) => ({
      name: `across ${plane}`,
      length: givenLength('L', height, 'height'),
      cantilever: false,
      peak: (sum, sense) => analysis.peak('deflection', plane, sum, sense),
    })),
  );
  const deflection = deflectionCheck(deflections);
  if (checks[0]) checks[0] = showing(checks[0], [own?.weight]);
  if (deflection) checks.push(showing(deflection, [service?.E]));

  remarkOn(element, piece, planes, context);
  const onBase: ReactionOf = (sum, sense) => analysis.peak('axial', 'h', sum, sense > 0 ? -1 : 1, 'base');
  if (warnOfUplift('A', combinations, onBase, context) && own?.guessed) warnOfGuessedWeight(context);
  const thrust =
    planes.length > 0 ||
    actions.some((one) => 'axial' in one && Math.hypot(one.eccentricity.h, one.eccentricity.b) > 0);
  const base = once(() => ({ name: 'A', cases: caseReactions(cases, onBase), thrust }));
  const report = once((): SupportReport => {
    const sideways = combinations.flatMap(({ cases: sum }) =>
      (['base', 'top'] as const).map((end) =>
        Math.hypot(...(['h', 'b'] as const).map((plane) => eitherWay(analysis, 'shear', plane, sum, end).size)),
      ),
    );
    const horizontal = Math.max(...sideways);
    return { ...designReactions(base(), combinations, onBase), ...(horizontal > 1e-3 && { horizontal }) };
  });
  const cold: Supported = {
    checks,
    spacing: piece.spacing,
    reactions: () => [base()],
    details: () => ({ reactions: [report()], deflections: deflectionDetails(deflections) }),
    exhibits: () => [
      ...columnExhibits(height, piece, actions, analysis, combinations),
      ...(deflections.length > 0 ? [deflectionTable(deflections)] : []),
      reactionTable([report()]),
    ],
  };
  return withFire(cold, element.fire, { piece, cases }, context, (inFire, resist, quiet) =>
    columnChecks(element, analysis, inFire, resist, quiet),
  );
}

const byCode = ['axial', ...loadsByCode];

export const column: ElementKind<Column> = {
  type: 'column',
  description: 'A post or stud under unfactored axial and lateral loads',
  fields: columnField,
  byCode,
  ambiguous: (element) => [
    ...ambiguousLoads(element, byCode),
    ...(element.length?.lateral === undefined ? [] : [sharedLateralLength]),
  ],
  evaluate,
  sections: oneSection,
  probe: probeWord,
};
