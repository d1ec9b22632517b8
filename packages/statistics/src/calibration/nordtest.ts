import { asTerm, positiveTerm, sumOfProducts, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import type { Estimate } from '../characteristic/estimate.js';
import { predictionFactor, toleranceFactor } from '../characteristic/factors.js';
import { lognormalBound, normalBound } from '../characteristic/parametric.js';
import { requireAboveZero, requireSize, sizeTerm, summarise } from '../characteristic/sample.js';
import { entryOf, requireBetween, requirePositive } from '../numerics/ranges.js';
import { figure, type Remark } from '../remark.js';
import { type Pairs, ratiosOf } from './pairs.js';

export const guide = 'Nordtest, SP Report 1994:60E';

/** How the guide's coefficient is estimated. */
export interface CoefficientOptions {
  /** `nordic` (Finland, Norway, Sweden) takes the tolerance factor, `eurocode` the prediction factor. */
  readonly rules: 'nordic' | 'eurocode';
  /** `normal` if left out. */
  readonly distribution?: 'normal' | 'lognormal';
  /** In place of the computed factor: one read from a table, say. */
  readonly k?: Value;
}

/** D_k of the Nordtest guide: the characteristic value of measured over predicted. Times a prediction, it is a capacity. */
export function modelCoefficient(pairs: Pairs, { rules, distribution = 'normal', k }: CoefficientOptions): Estimate {
  const sample = { values: ratiosOf(pairs), name: 'measured over predicted' };
  const factor = entryOf('rules', rules, { nordic: toleranceFactor, eurocode: predictionFactor });
  const fit = entryOf('distribution', distribution, { normal: normalBound, lognormal: lognormalBound });
  const estimate = fit(sample, { k: k === undefined ? factor(sizeTerm(sample)) : positiveTerm(k, 'k'), clause: guide });
  return { ...estimate, value: estimate.value.with({ label: 'characteristic coefficient of the model' }, 'D_k') };
}

/** The design value of a tested capacity. `kmod` is that of the shortest load, and of the material that fails. */
export function designCapacity(characteristic: Value, kmod: Value, gammaM: Value): Term {
  const capacity = positiveTerm(characteristic, 'R_k', 'N');
  return term('R_d', {
    unit: capacity.unit,
    label: 'design value',
    clause: guide,
  })`${positiveTerm(kmod, 'k_mod')} * ${capacity} / ${positiveTerm(gammaM, 'gamma_M')}`;
}

/** The final deformation in mm: that of each load in a short test, with that load's creep. */
export function finalDeformation(loads: readonly { readonly instantaneous: Value; readonly kdef: Value }[]): Term {
  const parts = loads.map(({ instantaneous, kdef }, index): [Term, Term] => {
    requireBetween('kdef', valueOf(kdef), 0, 10);
    return [
      asTerm(instantaneous, `u_${index + 1}`, 'mm'),
      term(`c_${index + 1}`)`1 + ${asTerm(kdef, `k_def_${index + 1}`)}`,
    ];
  });
  return sumOfProducts('u_fin', parts, { unit: 'mm', label: 'final deformation', clause: guide });
}

/** A factor on the strength of wood, as it acts on a nailed joint: 0.6 becomes 0.77. */
export function nailedJointFactor(woodFactor: Value): Term {
  return term('k_joint', {
    label: 'factor on a nailed joint',
    clause: guide,
  })`sqrt(${positiveTerm(woodFactor, 'k_wood')})`;
}

/** Where a series of tests departs from the guide: an estimated load more than 20 % off, or failure outside 5 to 15 minutes. */
export function procedureFaults(series: {
  readonly estimatedLoad: number;
  readonly failureLoads: readonly number[];
  readonly minutesToFailure?: readonly number[];
}): Remark[] {
  const { estimatedLoad, failureLoads, minutesToFailure = [] } = series;
  requirePositive('estimatedLoad', estimatedLoad);
  const { mean } = summarise({ values: failureLoads, name: 'failureLoads' });
  const faults: Remark[] = [];
  if (Math.abs(estimatedLoad - mean) > 0.2 * mean) {
    faults.push({
      id: 'estimated-load',
      message: `The estimated load, ${figure(estimatedLoad)}, is more than 20 % off the mean failure load, ${figure(mean)}.`,
    });
  }
  const untimely = minutesToFailure.filter((minutes) => !(minutes >= 5 && minutes <= 15)).length;
  if (untimely)
    faults.push({ id: 'time-to-failure', message: `${untimely} of the tests did not fail in 5 to 15 minutes.` });
  return faults;
}

/**
 * Whether a piece may go into a prototype, by the bending strengths that a grading machine predicts along it: all
 * above the class limit, and their mean at most 1.25 times it. `strict` also asks for a lowest below 1.1 times it.
 */
export function suitsPrototype(predicted: readonly number[], classLimit: number, strict = false): boolean {
  requirePositive('classLimit', classLimit);
  const sample = { values: predicted, name: 'predicted' };
  requireSize(sample, 1, 'the choice of timber');
  requireAboveZero(sample, 'the choice of timber');
  const { min, mean } = summarise(sample);
  return min > classLimit && mean <= 1.25 * classLimit && (!strict || min < 1.1 * classLimit);
}

/** Whether a plywood sheet may go into a prototype: its bending modulus is 1 to 1.1 times the nominal one. */
export function plywoodSuitsPrototype(modulus: number, nominal: number): boolean {
  requirePositive('modulus', modulus);
  requirePositive('nominal', nominal);
  return modulus >= nominal && modulus <= 1.1 * nominal;
}
