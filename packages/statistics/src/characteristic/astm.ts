import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { constant, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { entryOf, requireBetween, requirePositive } from '../numerics/ranges.js';
import type { Estimate, Method } from './estimate.js';
import { toleranceFactor } from './factors.js';
import { fewestForLimit, interpolatedPercentile, rankedTerm, toleranceRank } from './order-statistics.js';
import type { Bound } from './parametric.js';
import { asSample, requireSize, type Sample, sizeTerm, summarise } from './sample.js';

const source = 'ASTM D2915';

export const astmLimit: Method = {
  source,
  estimates: 'fractile',
  fewest: 1,
  reads: ['confidence'],
  estimate(sample, { confidence }) {
    requireSize(sample, fewestForLimit({ confidence }), 'a distribution-free tolerance limit');
    const rank = toleranceRank(sample.values.length, { confidence });
    return {
      value: rankedTerm(sample, rank).with({ label: 'tolerance limit', clause: source, unverified: true }),
      rank,
    };
  },
};

export const astmPointEstimate: Method = {
  source,
  estimates: 'fractile',
  fewest: 19,
  estimate: (sample) => ({
    value: interpolatedPercentile(sample, term('h', { label: 'position' })`(${sizeTerm(sample)} + 1) / 20`, true).cite(
      source,
    ),
  }),
};

export function astmParametric(
  distribution: Method['distribution'],
  fit: (sample: Sample, bound: Bound) => Estimate,
): Method {
  return {
    source,
    estimates: 'fractile',
    distribution,
    fewest: 3,
    reads: ['confidence'],
    estimate(sample, { confidence }) {
      const estimate = fit(sample, { k: toleranceFactor(sizeTerm(sample), { confidence }), clause: source });
      return { ...estimate, value: estimate.value.with({ unverified: true }) };
    },
  };
}

/** ASTM D2915: the point estimate where the tolerance limit is within `gap` (0.01 to 0.1) of it, else the limit. */
export function astmNearMinimum(results: Sample | readonly number[], gap: number): Term {
  requireBetween('gap', gap, 0.01, 0.1);
  const sample = asSample(results);
  summarise(sample);
  const limit = astmLimit.estimate(sample, {}).value;
  const point = astmPointEstimate.estimate(sample, {}).value;
  return point.value - limit.value < gap * point.value ? point : limit;
}

/** A property for which ASTM D2915 gives an allowable value. */
export type AllowableProperty = 'bending' | 'tension' | 'compression' | 'shear' | 'bearing' | 'modulus';

/** Divisors for softwoods and hardwoods, as in UNIDO's survey of timber codes (1992), and the rounding of ASTM D245 in psi. */
const allowables: Readonly<Record<AllowableProperty, { softwood: number; hardwood: number; step: number }>> = {
  bending: { softwood: 2.1, hardwood: 2.3, step: 50 },
  tension: { softwood: 2.1, hardwood: 2.3, step: 50 },
  compression: { softwood: 1.9, hardwood: 2.1, step: 50 },
  // Older editions have 4.1 and 4.5 for shear; the hardwood value keeps their ratio.
  shear: { softwood: 2.1, hardwood: 2.3, step: 5 },
  bearing: { softwood: 1.67, hardwood: 1.67, step: 5 },
  modulus: { softwood: 1, hardwood: 1, step: 100_000 },
};

/**
 * The allowable value for a ten-year load, unrounded, from the tolerance limit; for `bearing` and `modulus`, from the
 * mean. The size and moisture adjustments of ASTM D1990 are not made.
 */
export function allowableValue(
  statistic: Value,
  property: AllowableProperty,
  wood: 'softwood' | 'hardwood' = 'softwood',
): Term {
  const { softwood, hardwood } = entryOf('property', property, allowables);
  const limit = positiveTerm(statistic, 'x_k', 'MPa');
  const divisor = constant('r', entryOf('wood', wood, { softwood, hardwood }), `${source}, ${property}, ${wood}`, {
    label: 'reduction for safety and load duration',
    unverified: true,
  });
  return term('F', { unit: limit.unit, label: 'allowable value', clause: source })`${limit} / ${divisor}`;
}

/** An allowable value in psi, rounded as ASTM D245 does. */
export function roundAllowable(psi: number, property: AllowableProperty): number {
  requirePositive('psi', psi);
  const { step } = entryOf('property', property, allowables);
  const nearest = step === 50 && psi < 1000 ? 25 : step;
  return Math.round(psi / nearest) * nearest;
}

/** ASTM D2915: the 95 % interval of the mean, and the tests that would know it within `precision` of itself. */
export function meanInterval(
  results: Sample | readonly number[],
  precision = 0.05,
): { lower: number; upper: number; testsNeeded: number } {
  requireBetween('precision', precision, 0.001, 0.5);
  const sample = asSample(results);
  const { n, mean, sd } = summarise(sample);
  requireSize(sample, 3, 'an interval of the mean');
  const reach = studentQuantile(0.975, n - 1) * (sd ?? 0);
  const half = reach / Math.sqrt(n);
  return { lower: mean - half, upper: mean + half, testsNeeded: Math.ceil((reach / mean / precision) ** 2) };
}
