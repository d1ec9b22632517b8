import { type Annotation, constant, given, type Term, term } from '@timbercodes/calc';
import { figure } from '../remark.js';
import type { Estimate } from './estimate.js';
import { covTerm, logDeviationTerm, logMeanTerm, meanTerm, refuse, type Sample } from './sample.js';

/** A standard's lower bound on the scatter. */
export interface Floor {
  readonly least: number;
  readonly clause: string;
  /** The bound is on V, so that of a lognormal fit is the s_y of that V. Otherwise it serves for both. */
  readonly onCov?: boolean;
  readonly unverified?: boolean;
}

/** A lower fractile, k deviations under the mean. */
export interface Bound {
  readonly k: Term;
  readonly clause: string;
  readonly floor?: Floor;
  readonly knownCov?: number;
}

export const characteristicAbout = ({ unit }: Sample, clause: string): Annotation => ({
  unit,
  clause,
  label: 'characteristic value',
});

const known = (cov: number): Term => given('V', cov, 'known coefficient of variation');

const floorTerm = (symbol: string, { least, clause, unverified }: Floor): Term =>
  constant(symbol, least, clause, { label: 'floor on the scatter', unverified });

const ofLogarithms = (symbol: string, cov: Term): Term => term(symbol)`sqrt(ln(1 + ${cov}^2))`;

function floored(scatter: Term, least: Term | undefined): { used: Term; floor?: string } {
  if (!least) return { used: scatter };
  const used = term(`${scatter.symbol}_used`, { label: 'scatter taken' })`max(${scatter}, ${least})`;
  if (least.value <= scatter.value) return { used };
  return { used, floor: `${scatter.symbol} raised from ${figure(scatter.value)} to ${figure(least.value)}` };
}

export function normalBound(sample: Sample, { k, clause, floor: bound, knownCov }: Bound): Estimate {
  const { used, floor } = floored(
    knownCov === undefined ? covTerm(sample) : known(knownCov),
    bound && floorTerm('V_min', bound),
  );
  const value = term('x_k', characteristicAbout(sample, clause))`${meanTerm(sample)} * (1 - ${k} * ${used})`;
  if (value.value <= 0) {
    const cause = `V = ${figure(used.value)}, k = ${figure(k.value)}`;
    refuse(
      sample,
      `the normal model gives ${figure(value.value)}, which is not above 0 (${cause}); take a lognormal method`,
    );
  }
  return { value, k, floor };
}

export function lognormalBound(sample: Sample, { k, clause, floor: bound, knownCov }: Bound): Estimate {
  const mean = logMeanTerm(sample);
  const least =
    bound && (bound.onCov ? ofLogarithms('s_y_min', floorTerm('V_min', bound)) : floorTerm('s_y_min', bound));
  const { used, floor } = floored(
    knownCov === undefined ? logDeviationTerm(sample) : ofLogarithms('s_y', known(knownCov)),
    least,
  );
  // The logarithms are those of the results in their own unit.
  const about = { ...characteristicAbout(sample, clause), empirical: true };
  return { value: term('x_k', about)`exp(${mean} - ${k} * ${used})`, k, floor };
}
