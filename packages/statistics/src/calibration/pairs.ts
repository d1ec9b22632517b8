import { InputError } from '@timbercodes/units';
import { deviationOf, meanOf, requireAboveZero, requireSize, summarise, totalOf } from '../characteristic/sample.js';

/** Test results, and what a model predicts for each specimen, in one unit. */
export interface Pairs {
  readonly measured: readonly number[];
  readonly predicted: readonly number[];
  /** The row of each pair in the user's table, for messages. */
  readonly rows?: readonly number[];
}

/** Measured over predicted, for 3 or more pairs above 0. */
export function ratiosOf(
  { measured, predicted, rows }: Pairs,
  names: readonly [string, string] = ['measured', 'predicted'],
): number[] {
  if (measured.length !== predicted.length) {
    throw new InputError(
      names[1],
      `found ${predicted.length} values for ${measured.length} of ${names[0]}; give one for each`,
    );
  }
  [measured, predicted].forEach((values, index) => {
    const sample = { values, rows, name: names[index] };
    requireSize(sample, 3, 'a comparison');
    requireAboveZero(sample, 'a comparison');
    summarise(sample);
  });
  return measured.map((value, index) => value / (predicted[index] as number));
}

/** Two test methods on the same pieces. */
export interface PairedComparison {
  readonly meanX: number;
  readonly meanY: number;
  /** Of the means, y over x; not the mean of the ratios. */
  readonly ratio: number;
  /** Pearson's. Null where either has no scatter. */
  readonly correlation: number | null;
}

/** Compares paired results, as Wilson and Parasin do in CIB-W18 paper 11-4-2. */
export function comparePaired(x: readonly number[], y: readonly number[]): PairedComparison {
  ratiosOf({ measured: y, predicted: x }, ['y', 'x']);
  const [meanX, meanY] = [meanOf(x), meanOf(y)];
  const [sx, sy] = [deviationOf(x), deviationOf(y)];
  const covariance =
    totalOf(x.map((value, index) => (value - meanX) * ((y[index] as number) - meanY))) / (x.length - 1);
  const scattered = sx > 1e-12 * meanX && sy > 1e-12 * meanY;
  return { meanX, meanY, ratio: meanY / meanX, correlation: scattered ? covariance / (sx * sy) : null };
}
