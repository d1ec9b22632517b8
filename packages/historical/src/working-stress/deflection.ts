import { assumed, constant, given, type Term } from '@timbercodes/calc';
import type { DeflectionCriterion, Factored, LoadCase } from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, field, NotChecked, type OptionSet } from '@timbercodes/profile';
import { isGreen } from './members.js';
import { sumsOf, unfactored } from './sums.js';

type Criterion = 'total' | 'live';

/** What the older codes read from an element's `options`. */
export interface HistoricalOptions {
  /** Span over one number, or over `{ total, live }`. */
  readonly deflectionLimits?: number | Readonly<Record<string, number>>;
}

/** As much as the survey gives of a code's rules for deflection. */
export interface DeflectionRules {
  readonly clause: string;
  /** The factor on the deflection under long-term load. */
  readonly creep?: { readonly dry: number; readonly green: number; readonly source: string };
  /** Span over these, and the sentence that says so. */
  readonly limits?: Readonly<Partial<Record<Criterion, number>>> & { readonly assumption: string };
}

const limit = /* @__PURE__ */ field.number({ min: 10 });

export const deflectionOptions: OptionSet<HistoricalOptions> = {
  fields: {
    deflectionLimits: /* @__PURE__ */ field.described(
      'Span over one number, or over { total, live }.',
      /* @__PURE__ */ field.optional(/* @__PURE__ */ field.either(limit, /* @__PURE__ */ field.map(limit))),
    ),
  },
  keys: { deflectionLimits: ['total', 'live'] },
};

function spanOver(id: Criterion, { limits }: DeflectionRules, context: Context): Term | undefined {
  const asked = context.options(deflectionOptions).deflectionLimits;
  const own = typeof asked === 'number' ? asked : asked?.[id];
  const about = { label: 'span over the limit' };
  if (own !== undefined) return given('n_lim', own, 'options.deflectionLimits', about);
  return limits?.[id] === undefined ? undefined : assumed('n_lim', limits[id], limits.assumption, about);
}

const isLongTerm = ({ type, duration }: LoadCase): boolean =>
  type === 'dead' || type === 'storage' || duration === 'permanent';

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
      ? 'Dead and storage loads count as long-term in creep.'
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
