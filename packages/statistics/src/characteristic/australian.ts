import { type Annotation, constant, type Term, term } from '@timbercodes/calc';
import type { Estimate, Method } from './estimate.js';
import { interpolatedPercentile } from './order-statistics.js';
import { characteristicAbout } from './parametric.js';
import { covTerm, logDeviationTerm, logMeanTerm, type Sample, sizeTerm } from './sample.js';

const source = 'AS/NZS 4063.2:2010';
const clause = 'AS/NZS 4063.2 Appendix B';

const about = (sample: Sample): Annotation => ({ ...characteristicAbout(sample, clause), unverified: true });

function lognormalFit(sample: Sample): { percentile: Term; mean: Term; cov: Term } {
  const [mean, deviation] = [logMeanTerm(sample), logDeviationTerm(sample)];
  const fitted = (label: string): Annotation => ({ unit: sample.unit, label, empirical: true });
  return {
    percentile: term('x_05', fitted('5-percentile of the fit'))`exp(${mean} - 1.645 * ${deviation})`,
    mean: term('x_mean', fitted('mean of the fit'))`exp(${mean} + ${deviation}^2 / 2)`,
    cov: term('V', { label: 'coefficient of variation of the fit' })`sqrt(exp(${deviation}^2) - 1)`,
  };
}

/** A point estimate, lowered to 75 % confidence. */
function withConfidence(sample: Sample, point: Term, cov: Term, factor: number): Estimate {
  const k = constant('k', factor, clause, { unverified: true });
  const sampling = term('k_s', { label: 'sampling factor' })`1 - ${k} * ${cov} / sqrt(${sizeTerm(sample)})`;
  return { value: term('x_k', about(sample))`${sampling} * ${point}`, k };
}

export const as4063Lognormal: Method = {
  source,
  estimates: 'fractile',
  distribution: 'lognormal',
  fewest: 30,
  estimate(sample) {
    const { percentile, cov } = lognormalFit(sample);
    return withConfidence(sample, percentile, cov, 1.15);
  },
};

export const as4063Nonparametric: Method = {
  source,
  estimates: 'fractile',
  fewest: 30,
  estimate(sample) {
    const position = term('h', { label: 'position' })`${sizeTerm(sample)} / 20 + 0.5`;
    return withConfidence(sample, interpolatedPercentile(sample, position, true), covTerm(sample), 1.8);
  },
};

export const as4063Modulus: Method = {
  source,
  estimates: 'mean',
  fewest: 30,
  estimate(sample) {
    const { percentile, mean, cov } = lognormalFit(sample);
    return withConfidence(sample, term('E', { unit: sample.unit })`min(${mean}, ${percentile} / 0.7)`, cov, 0.7);
  },
};
