import { inversePhi, normalDensity, Phi } from '../numerics/distributions.js';
import { ascending, asSample, deviationOf, meanOf, type Sample, summarise } from './sample.js';
import { fitWeibull } from './weibull-fit.js';

/** A distribution fitted to a sample. */
export interface FittedDistribution {
  readonly name: 'normal' | 'lognormal' | 'Weibull';
  density(x: number): number;
  /** The value whose probability is that of this standard normal score. */
  atScore(u: number): number;
}

/** The normal, lognormal and Weibull fits that a sample allows; none for fewer than 3 results or no scatter. */
export function fittedDistributions(results: Sample | readonly number[]): FittedDistribution[] {
  const { values } = asSample(results);
  const { n, mean, sd, min } = summarise(results);
  if (n < 3 || !sd || sd < 1e-5 * mean) return [];
  const normal: FittedDistribution = {
    name: 'normal',
    density: (x) => normalDensity((x - mean) / sd) / sd,
    atScore: (u) => mean + sd * u,
  };
  if (min <= 0) return [normal];
  const logs = values.map(Math.log);
  const [mu, sigma] = [meanOf(logs), deviationOf(logs)];
  const { shape, scale } = fitWeibull(values);
  return [
    normal,
    {
      name: 'lognormal',
      density: (x) => (x > 0 ? normalDensity((Math.log(x) - mu) / sigma) / (sigma * x) : 0),
      atScore: (u) => Math.exp(mu + sigma * u),
    },
    {
      name: 'Weibull',
      density: (x) => (x > 0 ? (shape / x) * Math.exp(shape * Math.log(x / scale) - (x / scale) ** shape) : 0),
      atScore: (u) => scale * (-Math.log(Phi(-u))) ** (1 / shape),
    },
  ];
}

/** Each result, lowest first, with the normal score of its plotting position i / (n + 1). */
export function normalScores(values: readonly number[]): [value: number, score: number][] {
  return ascending(values).map((value, index) => [value, inversePhi((index + 1) / (values.length + 1))]);
}

/** Counts in bins of a round width, about as many as the square root of n. The first bin starts at `from`. */
export function histogram(values: readonly number[]): { from: number; width: number; counts: number[] } {
  const { n, min, max, mean } = summarise(values);
  const rough = (max - min || mean) / Math.min(Math.max(Math.sqrt(n), 5), 30);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const width = decade * ([1, 2, 5].find((step) => rough <= 1.5 * step * decade) ?? 10);
  const bin = (value: number): number => Math.floor(value / width + 1e-9);
  const counts = Array.from({ length: bin(max) - bin(min) + 1 }, () => 0);
  for (const value of values) counts[bin(value) - bin(min)] = (counts[bin(value) - bin(min)] ?? 0) + 1;
  return { from: bin(min) * width, width, counts };
}
