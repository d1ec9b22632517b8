import { type Term, term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { entryOf } from '../numerics/ranges.js';
import type { Estimate, Method, MethodOptions } from './estimate.js';
import {
  approximateToleranceFactor,
  meanFactor,
  predictionFactor,
  tabulatedToleranceFactor,
  toleranceFactor,
} from './factors.js';
import { interpolatedPercentile } from './order-statistics.js';
import { type Bound, characteristicAbout } from './parametric.js';
import { covTerm, deviationTerm, meanTerm, type Sample, sizeTerm } from './sample.js';

type Fit = (sample: Sample, bound: Bound) => Estimate;

function en14358Factor(n: Term, { factor = 'exact', knownCov }: MethodOptions): Term {
  const printed = entryOf('factor', factor, {
    exact: undefined,
    table: tabulatedToleranceFactor,
    approximation: approximateToleranceFactor,
  });
  if (!printed) return toleranceFactor(n, { covKnown: knownCov !== undefined });
  if (knownCov !== undefined)
    throw new InputError('factor', `found ${factor}, which is for an unknown scatter; give exact`);
  return printed(n);
}

export function en14358(distribution: Method['distribution'], fit: Fit): Method {
  const clause = 'EN 14358 3.2.2';
  return {
    source: 'EN 14358:2016',
    estimates: 'fractile',
    distribution,
    fewest: 3,
    reads: ['knownCov', 'factor'],
    estimate: (sample, options) =>
      fit(sample, {
        k: en14358Factor(sizeTerm(sample), options),
        clause,
        floor: { least: 0.05, clause },
        knownCov: options.knownCov,
      }),
  };
}

export const en14358Nonparametric: Method = {
  source: 'EN 14358:2016',
  estimates: 'fractile',
  fewest: 40,
  estimate(sample) {
    const n = sizeTerm(sample);
    const clause = 'EN 14358 3.2.3';
    const percentile = interpolatedPercentile(sample, term('h', { label: 'position' })`${n} / 20`, true);
    const k = term('k', { clause })`(0.49 * ${n} + 17) / (0.28 * ${n} + 7.1)`;
    return {
      value: term(
        'x_k',
        characteristicAbout(sample, clause),
      )`${percentile} * (1 - ${k} * ${covTerm(sample)} / sqrt(${n}))`,
      k,
    };
  },
};

/** The bound of EN 1990 D7 at this fractile: 0.05 for a characteristic value, 0.001 for a design value. */
export function en1990Bound(sample: Sample, fractile: number, clause: string, knownCov: number | undefined): Bound {
  const covKnown = knownCov !== undefined;
  const floor = covKnown ? undefined : { least: 0.1, clause: 'EN 1990 D7.1(5)', onCov: true, unverified: true };
  return { k: predictionFactor(sizeTerm(sample), { fractile, covKnown }), clause, floor, knownCov };
}

export function en1990(distribution: Method['distribution'], fit: Fit): Method {
  return {
    source: 'EN 1990:2002 Annex D',
    estimates: 'fractile',
    distribution,
    fewest: 3,
    reads: ['knownCov'],
    estimate: (sample, { knownCov }) => fit(sample, en1990Bound(sample, 0.05, 'EN 1990 D7.2', knownCov)),
  };
}

const nordtest = 'Nordtest, SP Report 1994:60E';

export function nordic(distribution: Method['distribution'], fit: Fit): Method {
  return {
    source: nordtest,
    estimates: 'fractile',
    distribution,
    fewest: 3,
    reads: ['knownCov', 'confidence'],
    estimate: (sample, { knownCov, confidence }) =>
      fit(sample, {
        k: toleranceFactor(sizeTerm(sample), { confidence, covKnown: knownCov !== undefined }),
        clause: nordtest,
        knownCov,
      }),
  };
}

export const plainMean: Method = {
  source: 'EN 14358:2016 3.3',
  estimates: 'mean',
  fewest: 3,
  estimate: (sample) => ({ value: meanTerm(sample).cite('EN 14358 3.3') }),
};

export const meanLowerBound: Method = {
  source: nordtest,
  estimates: 'mean',
  fewest: 3,
  reads: ['confidence'],
  estimate(sample, { confidence }) {
    const k = meanFactor(sizeTerm(sample), { confidence });
    const about = { unit: sample.unit, label: 'lower bound on the mean', clause: nordtest };
    return { value: term('m_k', about)`${meanTerm(sample)} - ${k} * ${deviationTerm(sample)}`, k };
  },
};
