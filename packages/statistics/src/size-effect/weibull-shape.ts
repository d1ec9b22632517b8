import logGamma from '@stdlib/math-base-special-gammaln';
import { analysed, type Term, type Value, valueOf } from '@timbercodes/calc';
import { requireBetween } from '../numerics/ranges.js';
import { solveRising } from '../numerics/solvers.js';

/** The shape of the Weibull distribution with this coefficient of variation (0.001 to 1): about 1.15 over it. */
export function weibullShape(cov: Value): Term {
  const V = valueOf(cov);
  requireBetween('cov', V, 0.001, 1);
  const narrowness = (k: number): number => 2 * logGamma(1 + 1 / k) - logGamma(1 + 2 / k);
  const shape = solveRising(narrowness, -Math.log1p(V * V), 0.5, 2000) as number;
  return analysed('k', shape, `the Weibull distribution with a coefficient of variation of ${V}`, {
    label: 'Weibull shape',
  });
}
