import { positiveTerm, stepsOf, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { entryOf, oneOf, requireCov } from '../numerics/ranges.js';
import { figure } from '../remark.js';
import { astmLimit, astmParametric, astmPointEstimate } from './astm.js';
import { as4063Lognormal, as4063Modulus, as4063Nonparametric } from './australian.js';
import type { Estimate, Method, MethodOptions } from './estimate.js';
import { en14358, en14358Nonparametric, en1990, en1990Bound, meanLowerBound, nordic, plainMean } from './european.js';
import { lognormalBound, normalBound } from './parametric.js';
import { smoothed, weibullPercentile } from './point-estimates.js';
import { asSample, refuse, requireSize, type Sample, summarise } from './sample.js';

/** A way from test results to a characteristic value. The last three are for stiffness. */
export type MethodName =
  | `${'en14358' | 'astm-d2915'}-${'lognormal' | 'normal' | 'nonparametric'}`
  | `${'en1990' | 'nordic'}-${'lognormal' | 'normal'}`
  | `as4063-${'lognormal' | 'nonparametric'}`
  | 'astm-d2915-point-estimate'
  | 'weibull'
  | 'smoothed-percentile'
  | 'mean'
  | 'mean-lower-bound'
  | 'as4063-modulus';

export const methods = (): Readonly<Record<MethodName, Method>> => ({
  'en14358-lognormal': en14358('lognormal', lognormalBound),
  'en14358-normal': en14358('normal', normalBound),
  'en14358-nonparametric': en14358Nonparametric,
  'en1990-lognormal': en1990('lognormal', lognormalBound),
  'en1990-normal': en1990('normal', normalBound),
  'nordic-lognormal': nordic('lognormal', lognormalBound),
  'nordic-normal': nordic('normal', normalBound),
  'astm-d2915-nonparametric': astmLimit,
  'astm-d2915-lognormal': astmParametric('lognormal', lognormalBound),
  'astm-d2915-normal': astmParametric('normal', normalBound),
  'as4063-lognormal': as4063Lognormal,
  'as4063-nonparametric': as4063Nonparametric,
  'astm-d2915-point-estimate': astmPointEstimate,
  weibull: weibullPercentile,
  'smoothed-percentile': smoothed,
  mean: plainMean,
  'mean-lower-bound': meanLowerBound,
  'as4063-modulus': as4063Modulus,
});

/** Every method, in the order in which they are shown side by side. */
export const methodNames = (): MethodName[] => Object.keys(methods()) as MethodName[];

export const optionNames: readonly (keyof MethodOptions)[] = ['knownCov', 'factor', 'confidence'];

/** The characteristic value of a sample by one method. It refuses a sample that the method does not cover. */
export function characteristicValue(
  results: Sample | readonly number[],
  method: MethodName,
  options: MethodOptions = {},
): Estimate {
  const all = methods();
  const name = oneOf('method', method, methodNames());
  const { fewest, reads, estimate } = all[name];
  const unread = optionNames.find((option) => options[option] !== undefined && !reads?.includes(option));
  if (unread) {
    const readers = methodNames().filter((other) => all[other].reads?.includes(unread));
    throw new InputError(unread, `${name} has no use for it; leave it out, or take one of ${readers.join(', ')}`);
  }
  const sample = asSample(results);
  if (options.knownCov === undefined) requireSize(sample, fewest, name);
  else requireCov('knownCov', options.knownCov);
  summarise(sample);
  const found = estimate(sample, options);
  const { value } = found.value;
  if (!(value > 0 && Number.isFinite(value)))
    refuse(sample, `${name} gives ${figure(value)}, which is not above 0; check the lowest results`);
  return found;
}

/** Whether any step of a value rests on memory. */
export const isUnverified = (value: Term): boolean => stepsOf(value).some(({ unverified }) => unverified);

/** EN 1990 D7.3: a design value straight from 4 or more results (1 with the scatter known). `conversion` is eta_d, which holds k_mod. */
export function directDesignValue(
  results: Sample | readonly number[],
  {
    distribution,
    conversion,
    knownCov,
  }: { readonly distribution: 'normal' | 'lognormal'; readonly conversion: Value; readonly knownCov?: number },
): Estimate {
  const sample = asSample(results);
  const clause = 'EN 1990 D7.3';
  if (knownCov === undefined) requireSize(sample, 4, 'a direct design value');
  else requireCov('knownCov', knownCov);
  summarise(sample);
  const fit = entryOf('distribution', distribution, { normal: normalBound, lognormal: lognormalBound });
  const estimate = fit(sample, en1990Bound(sample, 0.001, clause, knownCov));
  const fractile = estimate.value.with({ label: '0.1 % fractile' }, 'x_001');
  const about = { unit: sample.unit, label: 'design value', clause };
  return { ...estimate, value: term('x_d', about)`${positiveTerm(conversion, 'eta_d')} * ${fractile}` };
}
