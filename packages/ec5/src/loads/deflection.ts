import { constant, given, type Term, term } from '@timbercodes/calc';
import type { DeflectionCriterion, Factored, LoadCase } from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, once } from '@timbercodes/profile';
import { type Annex, annexCell, cellTerm, isUnverified, recommended } from '../annex.js';
import { annexOptions, criteria, type Criterion } from '../annex-options.js';
import { creepOf } from '../duration.js';
import { companiesOf, psiOf, variableSets } from './actions.js';
import { loadOptions } from './options.js';

const names: Readonly<Record<Criterion, string>> = {
  inst: 'instantaneous',
  instQ: 'instantaneous, variable load',
  fin: 'final',
  netFin: 'net final',
  quasi: 'quasi-permanent, with creep',
  additional: 'added after finishes',
};

const ofLimit = { label: 'span over the limit' };

/** The criteria in force, each with its limit. A map of the job's that names any replaces the whole set. */
function limitsOf(annex: Annex, context: Context): [Criterion, Term][] {
  const option = context.options(loadOptions).deflectionLimits;
  const own = (name: Criterion, value: number): [Criterion, Term] => [
    name,
    given('n_lim', value, 'options.deflectionLimits', ofLimit),
  ];
  const named =
    typeof option === 'object'
      ? criteria.flatMap((name) => (option[name] === undefined ? [] : [own(name, option[name])]))
      : [];
  if (named.length > 0) return named;
  if (typeof option === 'number') {
    const set =
      context.options(annexOptions).annex?.deflectionLimits ??
      annex.deflectionLimits ??
      recommended.deflectionLimits ??
      {};
    return criteria.filter((name) => name in set).map((name) => own(name, option));
  }
  const cell = annexCell(annex, 'deflectionLimits', (values) => values.deflectionLimits, context);
  const limits = criteria.flatMap((name): [Criterion, number][] =>
    cell.value[name] === undefined ? [] : [[name, cell.value[name]]],
  );
  const listed = limits.map(([name, value]) => `span/${value} ${names[name]}`).join('; ');
  context.assume(
    'deflection-limits',
    `Deflection limits: ${listed}. They are for the designer and the client to agree.`,
    'options.deflectionLimits',
  );
  const source =
    annex.deflectionLimits || cell.source.startsWith('options') ? cell.source : 'within the range of Table 7.2';
  const doubted = (name: Criterion): boolean =>
    !source.startsWith('options') && isUnverified(annex, `deflectionLimits.${name}`);
  return limits.map(([name, value]) => [
    name,
    cellTerm('n_lim', { value, source, unverified: doubted(name) }, ofLimit),
  ]);
}

const whole = /* @__PURE__ */ constant('k', 1, 'characteristic load, no creep');

/** 2.2.3 and 7.2: the factors on each case's elastic deflection. */
export function deflectionCriteria(
  piece: Piece,
  cases: readonly LoadCase[],
  annex: Annex,
  context: Context,
  creep: () => Term = () => piece.creep ?? creepOf(piece, context),
): DeflectionCriterion[] {
  const kdef = once(creep);
  const sets = variableSets(cases);
  const factor = term('k', { label: 'factor on the elastic deflection', clause: 'EN 1995-1-1 2.2.3' });
  const psi2 = (loadCase: LoadCase): Term => psiOf(loadCase, 'psi2', annex, context);
  const psi0 = (loadCase: LoadCase, leading: LoadCase): Term => psiOf(loadCase, 'psi0', annex, context, leading);
  const dead = (permanent: Term | undefined): Factored[] =>
    permanent ? cases.filter(({ type }) => type === 'dead').map((loadCase) => ({ loadCase, factor: permanent })) : [];

  function characteristic(permanent: Term | undefined, creeping: boolean): Factored[][] {
    const variable = sets.flatMap(companiesOf).map(({ leading, others }) => [
      { loadCase: leading, factor: creeping ? factor`1 + ${psi2(leading)} * ${kdef()}` : whole },
      ...others.map((loadCase) => ({
        loadCase,
        factor: creeping ? factor`${psi0(loadCase, leading)} + ${psi2(loadCase)} * ${kdef()}` : psi0(loadCase, leading),
      })),
    ]);
    return [[], ...variable].map((sum) => [...dead(permanent), ...sum]);
  }

  const crept = once(() => factor`1 + ${kdef()}`);
  const final = once(() => characteristic(crept(), true));
  const sums: Readonly<Record<Criterion, () => Factored[][]>> = {
    inst: () => characteristic(whole, false),
    instQ: () => characteristic(undefined, false),
    fin: final,
    netFin: final,
    additional: () => characteristic(factor`${kdef()}`, true),
    quasi: () =>
      [[], ...sets].map((set) => [
        ...dead(crept()),
        ...set.map((loadCase) => ({ loadCase, factor: factor`${psi2(loadCase)} * (1 + ${kdef()})` })),
      ]),
  };

  return limitsOf(annex, context).map(([id, spanOver]) => ({
    id,
    name: names[id],
    clause: 'EN 1995-1-1 7.2',
    spanOver,
    sums: sums[id]()
      .map((sum) => sum.filter((part) => part.factor.value > 0))
      .filter((sum) => sum.length > 0),
    lessCamber: id === 'netFin' || id === 'quasi',
  }));
}
