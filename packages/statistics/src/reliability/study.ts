import type { Step } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { entryOf, requireBetween } from '../numerics/ranges.js';
import { figure, type Remark } from '../remark.js';
import {
  calibratePartialFactor,
  type DesignFactors,
  designProblem,
  type DesignSituation,
  impliedReliability,
  loadModels,
  nominalLoads,
  targetIndices,
} from './code-design.js';
import { sampledReliability } from './form.js';

/** One load combination of a code, with the strength that the code allows under it. */
export interface CombinationFactors extends Omit<DesignFactors, 'utilisation'> {
  readonly name: string;
  /** In the code's own terms. */
  readonly duration?: string;
  /** The calculation of `strengthRatio`. */
  readonly steps?: Step[];
}

/** How one code sizes a member for a permanent and one variable load. */
export interface CodeDesign {
  readonly code: string;
  readonly combinations: readonly CombinationFactors[];
  /** Of a real member under these loads, where there is one. */
  readonly utilisation?: number;
}

/** What one code's design implies, with the factors of the combination that governs. */
export interface CodeReliability extends Omit<CombinationFactors, 'name'> {
  readonly code: string;
  readonly combination: string;
  /** Of a member that is fully used, by the first-order method and by sampling. */
  readonly beta: number;
  readonly betaSampled: number;
  /** Of the same member under its permanent load alone, at the strength that is left in the long run. */
  readonly betaPermanent: number | null;
  readonly utilisation: number | null;
  /** Of the real member, at that utilisation. */
  readonly betaAsBuilt: number | null;
  /** What the code's safety factor would be multiplied by to reach the target. */
  readonly factorForTarget: number;
  readonly curve: { variableShare: number; beta: number; combination: string }[];
}

/** Codes side by side in one situation, as plain data. */
export interface ReliabilityStudy {
  readonly situation: DesignSituation;
  /** In years. */
  readonly referencePeriod: 50;
  readonly target: number;
  readonly codes: CodeReliability[];
  readonly warnings: Remark[];
  readonly assumptions: Remark[];
}

/** The strength that is left under a load of each duration, over that in a short test (JCSS Probabilistic Model Code). */
export const trueDurationFactors: Readonly<
  Record<'permanent' | 'long-term' | 'medium-term' | 'short-term' | 'instantaneous', number>
> = {
  permanent: 0.6,
  'long-term': 0.7,
  'medium-term': 0.8,
  'short-term': 0.9,
  instantaneous: 1.1,
};

/** The combination that asks for the largest member. */
function governing(situation: DesignSituation, { combinations }: CodeDesign): CombinationFactors {
  const { permanent, variable } = nominalLoads(situation);
  const size = ({ gammaG, gammaQ, strengthRatio }: CombinationFactors): number =>
    (gammaG * permanent + gammaQ * variable) / strengthRatio;
  return combinations.reduce((largest, other) => (size(other) > size(largest) * (1 + 1e-12) ? other : largest));
}

function underPermanentLoad(
  situation: DesignSituation,
  { gammaG, gammaQ, strengthRatio }: CombinationFactors,
): number | null {
  const { permanent, variable } = nominalLoads(situation);
  if (situation.variableShare > 0.95) return null;
  const trueDuration = Math.min(situation.trueDuration, trueDurationFactors.permanent);
  return impliedReliability(
    { ...situation, variableShare: 0, trueDuration },
    { gammaG: gammaG + (gammaQ * variable) / permanent, gammaQ: 0, strengthRatio },
  );
}

function reliabilityOf(
  situation: DesignSituation,
  design: CodeDesign,
  target: number,
  seed: number | undefined,
): CodeReliability {
  if (design.combinations.length === 0)
    throw new InputError('combinations', `found none for ${design.code}; give at least one`);
  const factors = governing(situation, design);
  const { name, ...shown } = factors;
  const { code, utilisation } = design;
  const curve = Array.from({ length: 19 }, (_, index) => {
    const at = { ...situation, variableShare: (index + 2) / 20 };
    const combination = governing(at, design);
    return {
      variableShare: at.variableShare,
      beta: impliedReliability(at, combination),
      combination: combination.name,
    };
  });
  // Far from these the index says nothing, and the tails that it rests on are beyond any data.
  const meaningful = utilisation !== undefined && utilisation >= 0.05 && utilisation <= 5;
  return {
    code,
    beta: impliedReliability(situation, factors),
    betaSampled: sampledReliability(designProblem(situation, factors), { seed }).beta,
    betaPermanent: underPermanentLoad(situation, factors),
    utilisation: utilisation ?? null,
    betaAsBuilt: meaningful ? impliedReliability(situation, { ...factors, utilisation }) : null,
    factorForTarget: calibratePartialFactor(
      (factor) => impliedReliability(situation, { ...factors, utilisation: 1 / factor }),
      target,
    ),
    combination: name,
    ...shown,
    curve,
  };
}

function assumptionsOf({ load, strengthCov, trueDuration, selfWeightShare }: DesignSituation): Remark[] {
  const { cov, modelMean, modelCov, nominal } = entryOf('load', load, loadModels);
  return [
    {
      id: 'notional',
      message:
        "The index is notional, for bending over 50 years. All codes meet the same timber and European loads, so it is not a code's reliability at home.",
    },
    {
      id: 'strength-model',
      message: `Strength is lognormal with V = ${strengthCov}, and truly keeps alpha = ${trueDuration} of its short-term value under this load, whatever a code takes.`,
    },
    {
      id: 'load-model',
      message: `The ${load} load is a Gumbel maximum with V = ${cov} and a nominal value of ${nominal} times its mean; its model is lognormal with mean ${modelMean} and V = ${modelCov}. Permanent loads are normal with V = 0.1, and ${figure(100 * selfWeightShare)} % of them is self-weight. The models of resistance and load effect are lognormal with V = 0.1 (JCSS CodeCal 2.0).`,
    },
    {
      id: 'permanent-alone',
      message: `beta and its curve are for both loads together. The index under the permanent load alone, with alpha = ${Math.min(trueDuration, trueDurationFactors.permanent)}, stands beside it, and is the lower one where the variable share is small.`,
    },
  ];
}

/** The index that each code's design implies in one situation, and its curve against the variable share of the load. */
export function studyReliability(
  situation: DesignSituation,
  designs: readonly CodeDesign[],
  { target = targetIndices.en1990.fiftyYears, seed }: { readonly target?: number; readonly seed?: number } = {},
): ReliabilityStudy {
  requireBetween('target', target, 1, 6);
  const warnings = designs.flatMap((design) => {
    const leading = design.combinations.toSorted((a, b) => b.gammaQ - a.gammaQ || b.gammaG - a.gammaG)[0];
    if (!leading || leading.gammaQ >= leading.gammaG) return [];
    const message = `${design.code} factors the ${situation.load} load by ${figure(leading.gammaQ)}, less than the permanent one, so it expects a rarer nominal load than this model gives it. Its index here is too low.`;
    return [{ id: 'strength-level-load', message }];
  });
  return {
    situation,
    referencePeriod: 50,
    target,
    codes: designs.map((design) => reliabilityOf(situation, design, target, seed)),
    warnings,
    assumptions: assumptionsOf(situation),
  };
}
