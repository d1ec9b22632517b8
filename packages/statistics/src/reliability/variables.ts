import logGamma from '@stdlib/math-base-special-gammaln';
import { logDeviation, Phi } from '../numerics/distributions.js';
import { oneOf, requireCov, requirePositive } from '../numerics/ranges.js';
import { weibullShape } from '../size-effect/weibull-shape.js';

/** A random variable by its mean and coefficient of variation. A Gumbel is of maxima, a Weibull of minima. */
export interface RandomVariable {
  readonly distribution: 'normal' | 'lognormal' | 'gumbel' | 'weibull';
  readonly mean: number;
  readonly cov: number;
}

const eulerGamma = 0.5772156649015329;

/** -ln Phi(u), without the loss of digits where Phi is near 1. */
const minusLogPhi = (u: number): number => (u > 0 ? -Math.log1p(-Phi(-u)) : -Math.log(Phi(u)));

const gumbelScale = ({ mean, cov }: RandomVariable): number => (mean * cov * Math.sqrt(6)) / Math.PI;

/** The variable as a function of a standard normal one. */
export function fromNormal(variable: RandomVariable, name: string): (u: number) => number {
  const { mean, cov } = variable;
  const distribution = oneOf(`${name}.distribution`, variable.distribution, [
    'normal',
    'lognormal',
    'gumbel',
    'weibull',
  ]);
  requirePositive(`${name}.mean`, mean);
  requireCov(`${name}.cov`, cov, 'zero');
  if (cov === 0) return () => mean;
  if (distribution === 'normal') return (u) => mean * (1 + cov * u);
  if (distribution === 'lognormal') {
    const zeta = logDeviation(cov);
    return (u) => mean * Math.exp(zeta * u - (zeta * zeta) / 2);
  }
  if (distribution === 'gumbel') {
    const scale = gumbelScale(variable);
    return (u) => mean - scale * (eulerGamma + Math.log(minusLogPhi(u)));
  }
  const shape = weibullShape(cov).value;
  const scale = mean / Math.exp(logGamma(1 + 1 / shape));
  return (u) => scale * minusLogPhi(-u) ** (1 / shape);
}

/** The greatest of a Gumbel load over this many periods: it keeps its deviation and gains in the mean. */
export function maximumOver(load: RandomVariable, periods: number): RandomVariable {
  oneOf('load.distribution', load.distribution, ['gumbel']);
  requirePositive('periods', periods);
  const mean = load.mean + gumbelScale(load) * Math.log(periods);
  requirePositive('the mean over these periods', mean);
  return { distribution: 'gumbel', mean, cov: (load.cov * load.mean) / mean };
}
