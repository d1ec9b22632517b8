import { InputError } from '@timbercodes/units';
import { inversePhi } from '../numerics/distributions.js';
import { entryOf, requireBetween, requireCov, requirePositive } from '../numerics/ranges.js';
import { solveRising } from '../numerics/solvers.js';
import { firstOrderReliability, type ReliabilityProblem } from './form.js';
import { fromNormal, type RandomVariable } from './variables.js';

/** A variable load of the calibration model. */
export type VariableLoad = 'imposed' | 'snow' | 'wind';

/** A 50-year maximum of mean 1, the uncertainty of its model, and the nominal value that a design takes for it. */
export interface LoadModel {
  readonly cov: number;
  readonly modelMean: number;
  readonly modelCov: number;
  readonly nominal: number;
}

/** The loads with which the Eurocodes are calibrated (CEN/TC 250/SC 10, as in JCSS CodeCal 2.0). */
export const loadModels: Readonly<Record<VariableLoad, LoadModel>> = {
  imposed: { cov: 0.26, modelMean: 1, modelCov: 0.1, nominal: 1.35 },
  snow: { cov: 0.2, modelMean: 0.81, modelCov: 0.26, nominal: 0.8208 },
  wind: { cov: 0.14, modelMean: 0.97, modelCov: 0.26, nominal: 1.0834 },
};

/** The timber and its loads: what stays the same when codes are compared. */
export interface DesignSituation {
  readonly load: VariableLoad;
  /** a_Q, from 0 to 1: the variable load's share, by the means of the model. */
  readonly variableShare: number;
  /** a_G, from 0 to 1: the share of the permanent load that is the timber's own weight. */
  readonly selfWeightShare: number;
  readonly strengthCov: number;
  /** alpha: the strength that is truly left under this load, over that in a short test. */
  readonly trueDuration: number;
}

/** What a code does with a situation, under the combination that governs. */
export interface DesignFactors {
  readonly gammaG: number;
  readonly gammaQ: number;
  /** The design strength over the short-term 5-percentile: k_mod / gamma_M, say. */
  readonly strengthRatio: number;
  /** 1 if left out. */
  readonly utilisation?: number;
}

/** The nominal permanent and variable loads of a situation, whose means add to 1. */
export function nominalLoads({ load, variableShare, selfWeightShare }: DesignSituation): {
  permanent: number;
  variable: number;
} {
  requireBetween('variableShare', variableShare, 0, 1);
  requireBetween('selfWeightShare', selfWeightShare, 0, 1);
  return {
    permanent: (1 - variableShare) * (0.95 * selfWeightShare + 1 - selfWeightShare),
    variable: variableShare * entryOf('load', load, loadModels).nominal,
  };
}

/** The variables of a design: models of resistance and load effect, strength, self-weight, other permanent load, variable load and its model. */
export type DesignVariable = 'thetaR' | 'thetaE' | 'R' | 'GS' | 'GP' | 'Q' | 'thetaQ';

/** The 50-year limit state of a member that is sized with these factors. */
export function designProblem(situation: DesignSituation, factors: DesignFactors): ReliabilityProblem<DesignVariable> {
  const { variableShare: aQ, selfWeightShare: aG, strengthCov, trueDuration } = situation;
  const { gammaG, gammaQ, strengthRatio, utilisation = 1 } = factors;
  requireCov('strengthCov', strengthCov);
  requireBetween('trueDuration', trueDuration, 0.1, 2);
  Object.entries({ gammaG, strengthRatio, utilisation }).forEach(([name, value]) => requirePositive(name, value));
  // A combination of the permanent load alone has no factor on the variable one.
  requireBetween('gammaQ', gammaQ, 0, 100);
  const { permanent, variable } = nominalLoads(situation);
  const { cov, modelMean, modelCov } = entryOf('load', situation.load, loadModels);
  const R: RandomVariable = { distribution: 'lognormal', mean: 1, cov: strengthCov };
  const model: RandomVariable = { distribution: 'lognormal', mean: 1, cov: 0.1 };
  const weight: RandomVariable = { distribution: 'normal', mean: 1, cov: 0.1 };
  const size =
    (gammaG * permanent + gammaQ * variable) / (strengthRatio * fromNormal(R, 'R')(inversePhi(0.05)) * utilisation);
  requirePositive('the design load', size);
  return {
    variables: {
      thetaR: model,
      thetaE: model,
      R,
      GS: weight,
      GP: weight,
      Q: { distribution: 'gumbel', mean: 1, cov },
      thetaQ: { distribution: 'lognormal', mean: modelMean, cov: modelCov },
    },
    limitState: (x) =>
      size * trueDuration * x.thetaR * x.R -
      x.thetaE * ((1 - aQ) * (aG * x.GS + (1 - aG) * x.GP) + aQ * x.thetaQ * x.Q),
  };
}

/** The notional 50-year index of a member that is sized with these factors, by the first-order method. */
export function impliedReliability(situation: DesignSituation, factors: DesignFactors): number {
  return firstOrderReliability(designProblem(situation, factors)).beta;
}

/** The partial factor, from 0.2 to 10, at which an index that rises with it reaches the target. */
export function calibratePartialFactor(indexOf: (factor: number) => number, target: number): number {
  requireBetween('target', target, 0, 8);
  const factor = solveRising(indexOf, target, 0.2, 10);
  if (factor === undefined)
    throw new InputError('target', `found ${target}, which no factor from 0.2 to 10 gives; give another`);
  return factor;
}

/** Target indices: EN 1990 for class RC2, and the JCSS Probabilistic Model Code for one year. */
export const targetIndices: {
  readonly en1990: { readonly fiftyYears: number; readonly oneYear: number };
  /** By the cost of safety, and then by the consequences of failure. */
  readonly jcss: Readonly<
    Record<'large' | 'normal' | 'small', Readonly<Record<'minor' | 'moderate' | 'large', number>>>
  >;
} = {
  en1990: { fiftyYears: 3.8, oneYear: 4.7 },
  jcss: {
    large: { minor: 3.1, moderate: 3.3, large: 3.7 },
    normal: { minor: 3.7, moderate: 4.2, large: 4.4 },
    small: { minor: 4.2, moderate: 4.4, large: 4.7 },
  },
};
