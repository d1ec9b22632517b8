import { assumed, constant, type Term } from '@timbercodes/calc';
import {
  type DeflectionCriterion,
  deflectionLimitsField,
  type DeflectionOptions,
  type Factored,
  givenSpanOver,
  type LoadCase,
} from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, NotChecked, type OptionSet } from '@timbercodes/profile';
import { isGreen } from './members.js';
import { sumsOf, unfactored } from './sums.js';

type Criterion = 'total' | 'live';

/** What the older codes read from an element's `options`. */
export type HistoricalOptions = DeflectionOptions;

/** As much as the survey gives of a code's rules for deflection. */
export interface DeflectionRules {
  readonly clause: string;
  /** The factor on the deflection under long-term load. */
  readonly creep?: { readonly dry: number; readonly green: number; readonly source: string };
  /** Span over these, and the sentence that says so. */
  readonly limits?: Readonly<Partial<Record<Criterion, number>>> & { readonly assumption: string };
}

export const deflectionOptions: OptionSet<HistoricalOptions> = {
  fields: {
    deflectionLimits: /* @__PURE__ */ deflectionLimitsField('Span over one number, or over { total, live }.'),
  },
  keys: { deflectionLimits: ['total', 'live'] },
};

function spanOver(id: Criterion, { limits }: DeflectionRules, context: Context): Term | undefined {
  const about = { label: 'span over the limit' };
  const own = givenSpanOver(context.options(deflectionOptions), id, about);
  if (own) return own;
  return limits?.[id] === undefined ? undefined : assumed('n_lim', limits[id], limits.assumption, about);
}

const isLongTerm = ({ type, duration }: LoadCase): boolean =>
  type === 'dead' || type === 'storage' || duration?.toLowerCase() === 'permanent';

/** The whole load with creep, and the variable load without. Each counts if the code or the job limits it. */
export function criteria(
  rules: DeflectionRules,
  piece: Piece,
  cases: readonly LoadCase[],
  context: Context,
): DeflectionCriterion[] {
  const { clause, creep } = rules;
  const [total, live] = [spanOver('total', rules, context), spanOver('live', rules, context)];
  if (!total && !live) {
    throw new NotChecked(
      'The survey gives no limit of this code for deflection. Give options.deflectionLimits.',
      'options',
    );
  }
  const state = isGreen(piece) ? 'green' : 'dry';
  const factor =
    creep && constant('k_creep', creep[state], `${creep.source}, ${state} timber`, { label: 'creep factor' });
  const withCreep = (loadCase: LoadCase): Factored =>
    factor && isLongTerm(loadCase) ? { loadCase, factor } : unfactored(loadCase);
  if (total) {
    const message = creep
      ? 'Dead and storage loads count as long-term in creep, and other cases only if their duration is "permanent".'
      : 'The survey gives no creep factor of this code, so deflections are elastic.';
    context.assume('creep', message);
  }

  const found: DeflectionCriterion[] = [];
  if (total) {
    const sums = sumsOf(cases).map((sum) => sum.map(withCreep));
    found.push({ id: 'total', name: creep ? 'total, with creep' : 'total', clause, spanOver: total, sums });
  }
  if (live) {
    const sums = sumsOf(cases.filter(({ type }) => type !== 'dead')).map((sum) => sum.map(unfactored));
    found.push({ id: 'live', name: 'variable loads alone', clause, spanOver: live, sums });
  }
  return found;
}
