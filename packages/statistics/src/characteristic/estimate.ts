import type { Term } from '@timbercodes/calc';
import type { Sample } from './sample.js';

/** What a method may be told besides the results. A method refuses an option that it has no use for. */
export interface MethodOptions {
  /** The coefficient of variation, where it is known from long experience. */
  readonly knownCov?: number;
  /** The tolerance factor of EN 14358: `exact` if left out. */
  readonly factor?: 'exact' | 'table' | 'approximation';
  /** For the Nordic and ASTM limits: 0.75 if left out. */
  readonly confidence?: number;
}

/** What a method makes of a sample. */
export interface Estimate {
  readonly value: Term;
  /** The factor on the scatter, where the method has one. */
  readonly k?: Term;
  /** The rank of the result that is taken, for an order statistic. */
  readonly rank?: number;
  /** The floor on the scatter, in words, where it governed. */
  readonly floor?: string;
}

export interface Method {
  readonly source: string;
  readonly estimates: 'fractile' | 'mean';
  /** The distribution on whose tail the value rests. */
  readonly distribution?: 'normal' | 'lognormal' | 'Weibull';
  /** The fewest results, with the scatter unknown. */
  readonly fewest: number;
  readonly reads?: readonly (keyof MethodOptions)[];
  estimate(sample: Sample, options: MethodOptions): Estimate;
}
