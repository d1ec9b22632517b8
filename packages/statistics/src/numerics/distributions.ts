import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';

/** The standard normal distribution function. It is built on erfc, so it keeps its relative accuracy in the tail. */
export const Phi = (u: number): number => normalCdf(u, 0, 1);

export const inversePhi = (probability: number): number => normalQuantile(probability, 0, 1);

export const normalDensity = (u: number): number => Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI);

/** The standard deviation of ln x, for a lognormal x of this coefficient of variation. */
export const logDeviation = (cov: number): number => Math.sqrt(Math.log1p(cov * cov));
