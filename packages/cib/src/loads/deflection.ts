import { assumed, type Term, term } from '@timbercodes/calc';
import {
  type DeflectionCriterion,
  deflectionLimitsField,
  type DeflectionOptions,
  type Factored,
  givenSpanOver,
  type LoadCase,
} from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import type { Context, OptionSet } from '@timbercodes/profile';
import { climateClassOf, deformationFactor, durations } from '../factors/modification.js';
import { clauseOf, type Edition } from '../variant.js';
import { type Acting, brevityOfCase, variableSets } from './cases.js';

export const deflectionOptions: OptionSet<DeflectionOptions> = {
  fields: {
    deflectionLimits: deflectionLimitsField('The n of span/n: one number, or a map by criterion.'),
  },
  keys: { deflectionLimits: ['fin'] },
};

function spanOver(context: Context): Term {
  const own = givenSpanOver(context.options(deflectionOptions), 'fin');
  if (own) return own;
  return assumed(
    'n_lim',
    1 / 0.003,
    'The CIB code sets no limit on deflection: 0.003 of the span is taken. options.deflectionLimits sets another.',
  );
}

/** Each load acts on the stiffness of its own duration class. */
export function deflectionCriteria(
  edition: Edition,
  piece: Piece,
  cases: readonly LoadCase[],
  context: Context,
): DeflectionCriterion[] {
  const climate = climateClassOf(piece.service);
  if (cases.some(({ type }) => type === 'floor'))
    context.assume('vibration', 'Vibration is not checked: the CIB code names it, but has no rule.');
  context.assume('creep-by-load', 'For deflection, each load takes the stiffness of its own duration class.', 'loads');

  function softened({ loadCase, share }: Acting): Factored {
    // The table has no factor for an instantaneous load, which takes that of the class before it.
    const duration = durations[edition][Math.min(3, brevityOfCase(edition, loadCase))] as string;
    const stiffness = deformationFactor(edition, duration, climate) as Term;
    return { loadCase, factor: share ? term('k_w')`${share} / ${stiffness}` : term('k_w')`1 / ${stiffness}` };
  }

  const permanent = cases.filter(({ type }) => type === 'dead').map((loadCase) => softened({ loadCase }));
  const sums = [[], ...variableSets(cases)]
    .map((set) => [...permanent, ...set.map(softened)])
    .filter((sum) => sum.length > 0);
  return [
    {
      id: 'fin',
      name: 'final, with creep',
      clause: clauseOf(edition, 'Table 5.1.0b', 'Table 8-3'),
      spanOver: spanOver(context),
      sums,
    },
  ];
}
