import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { solveRising } from './solvers.js';

/** The standard normal distribution function. It is built on erfc, so it keeps its relative accuracy in the tail. */
export const Phi = (u: number): number => normalCdf(u, 0, 1);

/** The inverse of Phi. The library's works on 2 p - 1, which loses the lower tail: it is infinite from u = -8.3 on. */
export function inversePhi(probability: number): number {
  const inTail = probability > 0 && probability < 1e-9 ? solveRising(Phi, probability, -40, 0) : undefined;
  return inTail ?? normalQuantile(probability, 0, 1);
}

export const normalDensity = (u: number): number => Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI);

/** The standard deviation of ln x, for a lognormal x of this coefficient of variation. */
export const logDeviation = (cov: number): number => Math.sqrt(Math.log1p(cov * cov));
