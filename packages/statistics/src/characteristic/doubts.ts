import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { figure, type Remark } from '../remark.js';
import { rankConfidence } from './order-statistics.js';
import { deviationOf, meanOf, placeOf, type Sample } from './sample.js';

/** The positions of the values that fail Grubbs's two-sided test at 1 %. */
function beyondGrubbs(values: readonly number[]): number[] {
  const n = values.length;
  const t = studentQuantile(1 - 0.01 / (2 * n), n - 2);
  const reach = ((n - 1) / Math.sqrt(n)) * Math.sqrt((t * t) / (n - 2 + t * t)) * deviationOf(values);
  const mean = meanOf(values);
  return values.flatMap((value, index) => (Math.abs(value - mean) > reach ? [index] : []));
}

/** What to doubt in a sample. An outlier is one on the plain and on the logarithmic scale; it is named, never dropped. */
export function doubtsOfSample(sample: Sample): Remark[] {
  const { values } = sample;
  if (values.length < 3) return [];
  if (values.every((value) => value === values[0])) {
    return [{ id: 'no-scatter', message: 'All the results are equal, which real tests seldom are. Check the column.' }];
  }
  const outlier = (index: number, why: string): Remark => ({
    id: 'outlier',
    message: `The value ${figure(values[index] as number)} in ${placeOf(sample, index)} ${why}. It is kept; check the record.`,
  });
  const impossible = values.findIndex((value) => value <= 0);
  if (impossible >= 0) return [outlier(impossible, 'is not above 0')];
  // Among fewer, two equal results make any other an outlier.
  if (values.length < 6) return [];
  const logarithmic = beyondGrubbs(values.map(Math.log));
  const mean = meanOf(values);
  const plain = beyondGrubbs(values);
  return logarithmic
    .filter((index) => plain.includes(index) || (values[index] as number) < mean / 4)
    .map((index) => outlier(index, "lies far from the rest (Grubbs's test at 1 %)"));
}

/** Warns where so many results lie under a 5-percentile that it can hardly be one. */
export function doubtsOfTail({ values }: Sample, method: string, characteristic: number): Remark[] {
  const below = values.filter((value) => value < characteristic * (1 - 1e-12)).length;
  if (below === 0 || rankConfidence(values.length, below) >= 0.05) return [];
  const message = `${below} of ${values.length} results lie under the value of ${method}, too many for a 5-percentile. Its distribution does not fit the lower tail; take a non-parametric method.`;
  return [{ id: 'poor-tail-fit', message }];
}
