import { analysed, type Term, term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** Test results of one property. Every result that comes of them is in their unit. */
export interface Sample {
  readonly values: readonly number[];
  readonly unit?: string;
  /** What errors call the sample: its column, say. */
  readonly name?: string;
  /** The row of each value in the user's table, for messages. */
  readonly rows?: readonly number[];
}

/** The size, mean and scatter of a sample. One result has no scatter. */
export interface Summary {
  readonly n: number;
  readonly mean: number;
  /** With n - 1. */
  readonly sd: number | null;
  readonly cov: number | null;
  readonly min: number;
  readonly max: number;
}

export const totalOf = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const meanOf = (values: readonly number[]): number => totalOf(values) / values.length;

export function deviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(totalOf(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}

export const ascending = (values: readonly number[]): number[] => [...values].sort((a, b) => a - b);

export const asSample = (sample: Sample | readonly number[]): Sample =>
  'values' in sample && !Array.isArray(sample) ? (sample as Sample) : { values: sample as readonly number[] };

export const placeOf = ({ rows }: Sample, index: number): string =>
  rows ? `row ${rows[index]}` : `result ${index + 1}`;

export function refuse(sample: Sample, message: string): never {
  throw new InputError(sample.name ?? 'values', message);
}

export function requireSize(sample: Sample, least: number, purpose: string): void {
  const n = sample.values.length;
  if (n < least) refuse(sample, `found ${n} ${n === 1 ? 'result' : 'results'}; ${purpose} needs at least ${least}`);
}

export function requireAboveZero(sample: Sample, purpose: string): void {
  const index = sample.values.findIndex((value) => !(value > 0));
  if (index >= 0)
    refuse(sample, `found ${sample.values[index]} in ${placeOf(sample, index)}; ${purpose} needs results above 0`);
}

/** The size, mean and scatter of a sample whose results are finite and whose mean is above 0. */
export function summarise(results: Sample | readonly number[]): Summary {
  const sample = asSample(results);
  const { values } = sample;
  requireSize(sample, 1, 'a mean');
  // Beyond this a sum of squares overflows.
  const index = values.findIndex((value) => !(typeof value === 'number' && Math.abs(value) < 1e100));
  if (index >= 0) refuse(sample, `found ${values[index]} in ${placeOf(sample, index)}; give a finite test result`);
  const mean = meanOf(values);
  if (mean <= 0) refuse(sample, `found a mean of ${mean}; give the results as magnitudes, above 0`);
  const sd = values.length > 1 ? deviationOf(values) : null;
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  return { n: values.length, mean, sd, cov: sd === null ? null : sd / mean, min, max };
}

export const sizeTerm = ({ values }: Sample): Term =>
  analysed('n', values.length, 'the sample', { label: 'number of tests' });

export const meanTerm = ({ values, unit }: Sample): Term =>
  analysed('m', meanOf(values), 'the sample', { unit, label: 'mean' });

export const deviationTerm = ({ values, unit }: Sample): Term =>
  analysed('s', deviationOf(values), 'the sample, with n - 1', { unit, label: 'standard deviation' });

export const covTerm = (sample: Sample): Term =>
  term('V', { label: 'coefficient of variation' })`${deviationTerm(sample)} / ${meanTerm(sample)}`;

export function logMeanTerm(sample: Sample): Term {
  requireAboveZero(sample, 'a lognormal fit');
  return analysed('m_y', meanOf(sample.values.map(Math.log)), 'the sample', { label: 'mean of ln x' });
}

export const logDeviationTerm = ({ values }: Sample): Term =>
  analysed('s_y', deviationOf(values.map(Math.log)), 'the sample, with n - 1', { label: 'standard deviation of ln x' });
