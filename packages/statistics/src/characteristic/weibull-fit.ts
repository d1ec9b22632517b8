import { solveRising } from '../numerics/solvers.js';
import { asSample, meanOf, refuse, requireAboveZero, requireSize, type Sample, summarise, totalOf } from './sample.js';

/** F = 1 - exp(-(x / scale)^shape). */
export interface WeibullFit {
  readonly shape: number;
  readonly scale: number;
}

/** The two-parameter Weibull distribution of greatest likelihood, for 3 or more results above 0. */
export function fitWeibull(results: Sample | readonly number[]): WeibullFit {
  const sample = asSample(results);
  const { max } = summarise(sample);
  requireSize(sample, 3, 'a Weibull fit');
  requireAboveZero(sample, 'a Weibull fit');
  // Relative to the greatest result, so that no power overflows.
  const logs = sample.values.map((value) => Math.log(value / max));
  const meanLog = meanOf(logs);
  const powers = (shape: number): number[] => logs.map((log) => Math.exp(shape * log));
  function score(shape: number): number {
    const weights = powers(shape);
    return totalOf(weights.map((weight, index) => weight * (logs[index] as number))) / totalOf(weights) - 1 / shape;
  }
  const shape =
    solveRising(score, meanLog, 1e-3, 1e6) ??
    refuse(sample, 'found results that are all alike; a Weibull fit needs scatter');
  return { shape, scale: max * meanOf(powers(shape)) ** (1 / shape) };
}
