import { assumed, constant, type Term, term } from '@timbercodes/calc';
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
import { creepFactor } from '../factors/duration.js';
import { timberOf } from '../timber.js';
import { imposedShare, isImposed } from './cases.js';

export const deflectionOptions: OptionSet<DeflectionOptions> = {
  fields: {
    deflectionLimits: deflectionLimitsField('The n of span/n: one number, or a map by criterion.'),
  },
  keys: { deflectionLimits: ['longTerm', 'shortTerm'] },
};

function spanOver(id: string, context: Context): Term {
  const own = givenSpanOver(context.options(deflectionOptions), id);
  if (own) return own;
  return assumed(
    'n_lim',
    300,
    'AS 1720.1 sets no limit on deflection: span/300 is taken. options.deflectionLimits sets another.',
  );
}

/** j2 for a year or more. Timber that is green when installed, or that stays wet, creeps as unseasoned timber does. */
function longTermCreep(piece: Piece, context: Context): Term {
  const { seasoned, emc } = timberOf(piece.material, piece.service, context, piece.green);
  const about = { label: 'moisture content when loaded, per cent' };
  const wet = !seasoned || piece.green ? 'unseasoned timber' : emc.value >= 25 && 'wet service';
  return context.factor('j2', creepFactor(constant('MC', wet ? 25 : 15, wet || 'seasoned timber', about)));
}

function remark(cases: readonly LoadCase[], context: Context): void {
  for (const { type } of cases) {
    if (type === 'wind' || type === 'snow') {
      const message = `Deflection under ${type} is not checked: it needs a serviceability value, which does not follow from the ultimate one.`;
      context.warn('deflection-not-checked', message, 'loads');
    }
    if (type === 'floor') {
      const message =
        'AS 1720.1 has no check of vibration. The usual test is 1 to 2 mm under 1 kN at mid-span, on the floor as a whole.';
      context.assume('vibration', message);
    }
  }
}

/** The sustained loads with creep, and the short-term loads without. */
export function deflectionCriteria(piece: Piece, cases: readonly LoadCase[], context: Context): DeflectionCriterion[] {
  remark(cases, context);
  const j2 = longTermCreep(piece, context);
  const whole = constant('psi', 1, 'acts in full');
  const [long, short]: [Factored[], Factored[]] = [[], []];
  for (const loadCase of cases) {
    if (loadCase.type === 'dead') {
      long.push({ loadCase, factor: j2 });
      short.push({ loadCase, factor: whole });
    } else if (isImposed(loadCase)) {
      const [sustained, factor] = [imposedShare(loadCase, 'long'), imposedShare(loadCase, 'short')];
      if (sustained.value > 0) long.push({ loadCase, factor: term('k_long')`${j2} * ${sustained}` });
      const inFull = loadCase.concentrated && loadCase.psi1 === undefined && factor.value < 1;
      if (factor.value > 0) short.push({ loadCase, factor, pointFactor: inFull ? whole : undefined });
    }
  }
  const criterion = (id: string, name: string, sum: readonly Factored[]): DeflectionCriterion => ({
    id,
    name,
    clause: 'AS/NZS 1170.0 4.3, AS 1720.1 2.4.1.2',
    spanOver: spanOver(id, context),
    sums: sum.length > 0 ? [sum] : [],
  });
  return [criterion('longTerm', 'long term, with creep', long), criterion('shortTerm', 'short term', short)];
}
