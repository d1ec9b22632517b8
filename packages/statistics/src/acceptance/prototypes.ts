import { analysed, constant, greatest, positiveTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import type { MethodOptions } from '../characteristic/estimate.js';
import { characteristicValue, type MethodName } from '../characteristic/methods.js';
import { requireAboveZero, requireSize, type Sample, summarise } from '../characteristic/sample.js';
import { entryOf, requireThat } from '../numerics/ranges.js';

/** What a rule of acceptance says of tests. */
export interface Acceptance {
  readonly accepted: boolean;
  /** What the rule asks over what the tests showed: at most 1 where they are accepted. */
  readonly utilisation: Term;
}

/** Prototypes loaded to failure, in N. `dead` and `live` are the working loads, unfactored. */
export interface PrototypeTests {
  readonly failureLoads: readonly number[];
  readonly dead: Value;
  readonly live: Value;
}

/** Rules for prototypes. All but `ms544` are the truss rules of CIB-W18 paper 11-14-1. */
export type PrototypeRule = 'bs5268' | 'ms544' | 'ctb111' | 'tpi78' | 'sweden';

const paper = 'CIB-W18 paper 11-14-1';

/** Factors on the working load for the lowest of 1, 2, … tests; the last serves for more. */
const onLowest = {
  bs5268: { source: `BS 5268-3, draft of 1977, in ${paper}`, fewest: 1, factors: [2.5, 2.3, 2.15, 2.05, 2] },
  // The code gives the two ends only, so the larger factor holds between them.
  ms544: { source: 'MS 544:1978', fewest: 1, factors: [2.5, 2.5, 2.5, 2.5, 2] },
  ctb111: { source: `CTB Cahier 111, in ${paper}`, fewest: 3, factors: [2.2] },
  sweden: { source: `Swedish practice, in ${paper}`, fewest: 5, factors: [3] },
  tpi78: { source: `TPI-78, in ${paper}`, fewest: 1, factors: [2.5] },
} as const;

const verdictOf = (utilisation: Term): Acceptance => ({ accepted: utilisation.value <= 1 + 1e-12, utilisation });

function load(value: Value, symbol: string): Term {
  requireThat(symbol, Number(value), Number(value) >= 0, 'a load of 0 or more');
  return typeof value === 'number' ? analysed(symbol, value, 'the working load', { unit: 'N' }) : value;
}

/** Whether prototypes carried enough. These rules are all superseded. */
export function acceptPrototypes({ failureLoads, dead, live }: PrototypeTests, rule: PrototypeRule): Acceptance {
  const rules = entryOf<(typeof onLowest)[PrototypeRule]>('rule', rule, onLowest);
  const { source, fewest, factors } = rules;
  const sample = { values: failureLoads, name: 'failureLoads' };
  requireSize(sample, fewest, source);
  requireAboveZero(sample, source);
  const { n, min, mean } = summarise(sample);
  const [G, Q] = [load(dead, 'dead'), load(live, 'live')];
  if (G.value + Q.value === 0) throw new InputError('live', 'found no load at all; give the working loads');
  const lowest = analysed('F_min', min, `the lowest of ${n} tests`, { unit: 'N' });
  const factor = tabulated('K', factors[Math.min(n, factors.length) - 1] as number, `${source}, ${n} tested`);
  const about = { label: 'utilisation', clause: source };
  if (rules === onLowest.tpi78) return verdictOf(term('eta', about)`(${G} + ${factor} * ${Q}) / ${lowest}`);
  const on = (K: Term, reached: Term): Term => term('eta', about)`${K} * (${G} + ${Q}) / ${reached}`;
  if (rules !== onLowest.ctb111) return verdictOf(on(factor, lowest));
  const onMean = on(constant('K_mean', 2.5, source), analysed('F_mean', mean, `the mean of ${n} tests`, { unit: 'N' }));
  return verdictOf(greatest('eta', [on(factor, lowest), onMean], about));
}

/** Production control (EN 14358 clause 4): whether a control sample's characteristic value reaches the declared one. */
export function acceptLot(
  results: Sample | readonly number[],
  declared: Value,
  { method = 'en14358-lognormal', ...options }: MethodOptions & { readonly method?: MethodName } = {},
): Acceptance {
  const { value } = characteristicValue(results, method, options);
  const about = { label: 'utilisation', clause: 'EN 14358 clause 4', unverified: true };
  return verdictOf(term('eta', about)`${positiveTerm(declared, 'declared', value.unit)} / ${value}`);
}
