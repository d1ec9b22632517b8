import { analysed, type Term, term } from '@timbercodes/calc';
import {
  type Context,
  type ElementKind,
  limited,
  once,
  type Outcome,
  ratio,
  type Verdict,
  worst,
} from '@timbercodes/profile';
import { columnShear } from '@timbercodes/stability/built-up-columns';
import { fastenersByCode } from '../built-up/fasteners.js';
import { builtUp } from '../built-up/rules.js';
import { weightOfParts } from '../built-up/span.js';
import { type Timber, timberOf, unitForce } from '../built-up/timber.js';
import { columnActions } from '../column/actions.js';
import { analyseColumn } from '../column/analysis.js';
import { strengthCombinations } from '../loads/combinations.js';
import { combinationTable } from '../loads/exhibits.js';
import { ambiguousLoads } from '../loads/fields.js';
import { greatestByDuration, showing } from '../loads/governing.js';
import { actingCases, loadCaseOf } from '../loads/load-cases.js';
import { caseReactions, type ReactionOf, type Supported } from '../loads/reactions.js';
import { designReactions, reactionTable, warnOfUplift } from '../loads/support-report.js';
import { givenLength, type State, warnIfImplausible } from '../member/index.js';
import { probeWord } from '../member/probe.js';
import { columnDrawings } from './drawings.js';
import { type BuiltUpColumn, builtUpColumnField, type JointedFields } from './fields.js';
import { type Form, jointedForm, latticeForm, type Shafts, spacedForm } from './forms.js';

function formOf({ spaced, lattice, jointed, material, service }: BuiltUpColumn, shafts: Shafts): Form {
  if (spaced) return spacedForm(spaced, shafts);
  if (lattice) return latticeForm(lattice, shafts);
  const { web } = jointed as JointedFields;
  const turned = timberOf({ material, service, section: { b: web.h, h: web.b } }, '2', '', shafts.context);
  return jointedForm(jointed as JointedFields, turned, shafts);
}

const ofCapacity = { unit: 'N', label: 'capacity of the column' };
const strut = (timber: Timber, state: Partial<State>): ReturnType<Timber['verdict']> =>
  timber.verdict(state, (one) => one.compression(unitForce));
const ofPart = ({ capacity }: { readonly capacity: Term }, symbol: string): Term =>
  capacity.with({ label: 'capacity of one part' }, symbol);
const keepingLimit = (verdict: Verdict, part: Verdict): Verdict =>
  part.reason ? limited(verdict, part.utilisation, part.reason) : verdict;

/** The checks under one axial force: buckling each way, and the connections. */
function checksUnder(N: Term, duration: string, lengthY: Term, form: Form, { shaft, design }: Shafts): Outcome[] {
  const { count, web } = form;
  const { piece } = shaft;
  const clause = design.clause(form.name);
  const lambda = form.slenderness(duration).with({ clause, unverified: design.columnsUnverified });
  const lengthZ = term('l_eq', {
    unit: 'mm',
    label: 'length of one part that is as slender',
  })`${lambda} * ${piece.b} / sqrt(12)`;
  const [together, singly] = [strut(shaft, { duration, lengthZ }), strut(shaft, { duration, lengthY })];
  const inWeb = web && strut(web, { duration, lengthY });
  const [one, alone] = [ofPart(together, 'N_1_Rd'), ofPart(singly, 'N_1_Rd')];
  const capacity = term('N_Rd', ofCapacity);
  const whole = web ? capacity`(${count} + ${web.piece.A} / ${piece.A}) * ${one}` : capacity`${count} * ${one}`;
  const summed = inWeb ? capacity`${count} * ${alone} + ${ofPart(inWeb, 'N_2_Rd')}` : capacity`${count} * ${alone}`;
  const checks: Outcome[] = [
    { id: 'compression', part: 'whole section', ...keepingLimit(ratio(N, whole, clause), together) },
    // A web is held all along by the flanges, so its own slenderness breaks no limit.
    { id: 'compression', part: 'parts singly', ...keepingLimit(ratio(N, summed, clause), singly) },
  ];
  if (form.freeLength) {
    const local = ofPart(strut(shaft, { duration, lengthZ: form.freeLength }), 'N_1_Rd');
    checks.push({
      id: 'compression',
      part: 'flanges between nodes',
      ...ratio(N, capacity`${count} * ${local}`, clause),
    });
  }
  if (!form.capacity) return checks;
  const kc = term('k_c_ef', {
    label: 'buckling factor of the column',
  })`${one} / ${ofPart(strut(shaft, { duration }), 'N_0_Rd')}`;
  const force = form.force(columnShear(N, lambda, kc));
  const id = form.name === 'jointed' ? 'fasteners' : 'connection';
  return [...checks, { id, ...ratio(force, design.connection(form.capacity, piece, piece, duration), clause) }];
}

function evaluate(element: BuiltUpColumn, context: Context): Supported {
  const design = context.rules(builtUp).design(element.service, context);
  const shaft = timberOf(element, '', '', context);
  const { piece } = shaft;
  warnIfImplausible(element.height, [200, 30_000], 'mm', 'height', context);
  const height = givenLength('L', element.height, 'height');
  const shafts = { shaft, height, design, context };
  const form = formOf(element, shafts);
  const areas = [
    [piece, term('A_n', { unit: 'mm2' })`${form.count} * ${piece.A}`] as const,
    ...(form.web ? [[form.web.piece, form.web.piece.A] as const] : []),
  ];
  const own = element.selfWeight === false ? undefined : weightOfParts(areas, context);
  const actions = columnActions(element, piece, context);
  if (own) actions.push({ loadCase: loadCaseOf('dead', element.loadCases, 'selfWeight'), weight: own.weight.value });
  const cases = actingCases(actions.map(({ loadCase }) => ({ loadCase, point: false })));
  const combinations = strengthCombinations(element, cases, context);
  const analysis = analyseColumn(height.value, piece, shaft.E.value, actions);
  const onBase: ReactionOf = (sum, sense) => analysis.peak('axial', 'h', sum, sense > 0 ? -1 : 1, 'base');

  const lengthY = givenLength('l_y', element.length?.y, 'length.y') ?? height;
  const all = greatestByDuration(combinations, (one) => onBase(one.cases, 1)).flatMap(({ combination, peak }) => {
    const N = peak.size > 0 ? peak.demand() : analysed('N_d', 0, 'no compression', { unit: 'N' });
    return checksUnder(N, combination.duration, lengthY, form, shafts).map((one) => ({
      ...one,
      combination: combination.name,
    }));
  });
  const keyOf = ({ id, part }: Outcome): string => `${id} ${part}`;
  const checks = [...new Set(all.map(keyOf))].flatMap(
    (key) => worst<Outcome>(all.filter((one) => keyOf(one) === key)) ?? [],
  );
  if (checks[0]) checks[0] = showing(checks[0], [own?.weight]);

  context.assume(
    'pinned-ends',
    'The column is pinned and held against sway at both ends, and loaded on its centre.',
    'height',
  );
  context.assume('no-end-bearing', 'The bearing of the column on what is above and below it is not checked.');
  if (warnOfUplift('A', combinations, onBase, context))
    context.skip(
      'tension',
      'A combination stretches the column, which is checked in compression alone. Check a shaft as a member.',
      'loads',
    );
  const base = once(() => ({ name: 'A', cases: caseReactions(cases, onBase), thrust: false }));
  const report = once(() => designReactions(base(), combinations, onBase));
  return {
    checks,
    reactions: () => [base()],
    details: () => ({ reactions: [report()] }),
    exhibits: () => [
      ...columnDrawings(element),
      combinationTable(combinations, [
        { label: 'compression', unit: 'N', of: (one) => Math.max(0, onBase(one.cases, 1).size) },
      ]),
      reactionTable([report()]),
    ],
  };
}

export const builtUpColumn: ElementKind<BuiltUpColumn> = {
  type: 'built-up-column',
  description: 'A spaced, lattice or mechanically jointed column under axial load',
  fields: builtUpColumnField,
  byCode: ['axial', 'combinations', ...fastenersByCode],
  ambiguous: (element) => ambiguousLoads(element, ['axial']),
  evaluate,
  probe: probeWord,
};
