import { nonNegativeTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

/**
 * Char depth in mm under a fire that burns out (Hadvig 1981): `rate` holds for `steadyPeriod` minutes, then falls
 * evenly to nothing at three times that period.
 */
export function parametricCharDepth(time: Value, rate: Value, steadyPeriod: Value): Term {
  const t = nonNegativeTerm(time, 't', 'min');
  const beta = positiveTerm(rate, 'beta_par', 'mm/min');
  const t0 = positiveTerm(steadyPeriod, 't_0', 'min');
  const step = (condition: string): ReturnType<typeof term> =>
    term('d_char', { unit: 'mm', label: 'char depth', condition });
  if (t.value <= t0.value) return step('t <= t_0: the rate is steady')`${beta} * ${t}`;
  if (t.value > 3 * t0.value) return step('t > 3 t_0: charring has stopped')`2 * ${beta} * ${t0}`;
  return step('t_0 < t <= 3 t_0: the rate falls')`${beta} * (1.5 * ${t} - ${t}^2 / (4 * ${t0}) - ${t0} / 4)`;
}
