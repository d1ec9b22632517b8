import { analysed, given, positiveTerm, sumOfProducts, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { predictionFactor } from '../characteristic/factors.js';
import { deviationOf, meanTerm, requireAboveZero, summarise, totalOf } from '../characteristic/sample.js';
import { requireCov } from '../numerics/ranges.js';
import { type Pairs, ratiosOf } from './pairs.js';

/** A model after EN 1990 D8. Its values multiply the model's prediction from the mean properties. */
export interface ResistanceModel {
  /** The least-squares slope of measured on predicted. */
  readonly b: Term;
  /** The coefficient of variation of the model's error. */
  readonly errorCov: Term;
  readonly characteristic: Term;
  /** Needs 4 tests. */
  readonly design?: Term;
  /** The prediction factors, below 100 tests. */
  readonly kn?: Term;
  readonly kdn?: Term;
}

const about = (label: string, clause = 'EN 1990 D8.2') => ({ label, clause, unverified: true });

/**
 * EN 1990 D8.2 and D8.3 for a model that is a product of its variables. `basicCovs` are their coefficients of
 * variation; the predictions are made with each specimen's measured properties.
 */
export function calibrateResistanceModel(pairs: Pairs, basicCovs: readonly number[] = []): ResistanceModel {
  const ratios = ratiosOf(pairs);
  const { measured, predicted } = pairs;
  const slope =
    totalOf(measured.map((value, index) => value * (predicted[index] as number))) /
    totalOf(predicted.map((value) => value * value));
  const b = analysed('b', slope, 'least squares through the origin', about('mean correction'));
  const n = analysed('n', ratios.length, 'the tests', { label: 'number of tests' });
  // Dividing by b shifts the logarithms, and leaves their deviation as it is.
  const Qdelta = analysed('Q_delta', deviationOf(ratios.map(Math.log)), 'ln(measured / (b predicted)), with n - 1', {
    label: 'standard deviation of the error',
  });
  const errorCov = term('V_delta', about('coefficient of variation of the error'))`sqrt(exp(${Qdelta}^2) - 1)`;
  const covs = basicCovs.map((cov, index): [Term, Term] => {
    requireCov('basicCovs', cov, 'zero');
    const V = given(`V_X_${index + 1}`, cov, 'a basic variable');
    return [V, V];
  });
  const squares = sumOfProducts('V2_rt', covs, { label: 'sum of the squared coefficients of variation' });
  const Qrt = term('Q_rt')`sqrt(ln(1 + ${squares}))`;
  const Q = term('Q')`sqrt(ln(1 + ${errorCov}^2 + ${squares}))`;
  if (!(Q.value > 1e-7))
    throw new InputError(
      'measured',
      'found every result in one ratio to its prediction; give real tests, which scatter',
    );

  function fractile(symbol: string, z: number, k: Term | undefined, label: string, clause?: string): Term {
    const step = term(symbol, { ...about(label, clause), condition: k ? 'n < 100' : 'n ≥ 100' });
    return k
      ? step`${b} * exp(-${z} * ${Qrt}^2 / ${Q} - ${k} * ${Qdelta}^2 / ${Q} - ${Q}^2 / 2)`
      : step`${b} * exp(-${z} * ${Q} - ${Q}^2 / 2)`;
  }
  const kn = n.value < 100 ? predictionFactor(n) : undefined;
  const kdn = kn && n.value >= 4 ? predictionFactor(n, { fractile: 0.001 }).named('k_d_n') : undefined;
  return {
    b,
    errorCov,
    kn,
    kdn,
    characteristic: fractile('r_k', 1.64, kn, 'characteristic over predicted'),
    design: n.value >= 4 ? fractile('r_d', 3.04, kdn, 'design over predicted', 'EN 1990 D8.3') : undefined,
  };
}

/** EN 1990 D8.4: a characteristic resistance from one test, or two or three within 10 % of their mean, with the scatter known from earlier series. */
export function resistanceFromFurtherTests(results: readonly number[], knownCov: Value, unit = 'N'): Term {
  const sample = { values: results, unit, name: 'results' };
  const { n, mean, min, max } = summarise(sample);
  requireAboveZero(sample, 'a resistance');
  const V = positiveTerm(knownCov, 'V_r');
  requireCov('knownCov', V.value);
  if (n > 3) throw new InputError('results', `found ${n}; give 1 to 3, or calibrate the model on them`);
  if (Math.max(max - mean, mean - min) > 0.1 * mean)
    throw new InputError('results', 'found one more than 10 % from their mean; test more and calibrate the model');
  const step = term('r_k', { ...about('characteristic resistance', 'EN 1990 D8.4'), unit });
  return n === 1
    ? step`0.9 * exp(-2.31 * ${V} - ${V}^2 / 2) * ${meanTerm(sample)}`
    : step`exp(-2 * ${V} - ${V}^2 / 2) * ${meanTerm(sample)}`;
}
