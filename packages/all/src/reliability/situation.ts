import type { LoadType } from '@timbercodes/elements/loads';
import type { MaterialKind } from '@timbercodes/materials';
import {
  type DesignSituation,
  nominalLoads,
  trueDurationFactors,
  type VariableLoad,
} from '@timbercodes/statistics/reliability';
import type { BeamLoading } from './beam-loading.js';

/** A standard load case other than `dead`. */
export type VariableLoadType = Exclude<LoadType, 'dead'>;

/** What may be set in place of the job's own situation and the defaults. */
export interface SituationSettings {
  /** The variable load. Left out: the one that governs a beam in bending, and `floor` on a member. */
  readonly load?: VariableLoadType;
  /** Left out: that of a beam's moments, and 0.5 on a member. */
  readonly variableShare?: number;
  /** Of the permanent load: 0.6 if left out. */
  readonly selfWeightShare?: number;
  /** Left out: 0.25, and 0.15 for glulam and LVL. */
  readonly strengthCov?: number;
  /** Left out: 0.7 under storage, 0.8 under floor and snow, and 0.9 under roof and wind loads. */
  readonly trueDuration?: number;
}

/** The model of each load, and how long it lasts (EN 1995-1-1 Table 2.2, the longer where it has two). */
export const variableLoads: Readonly<
  Record<VariableLoadType, readonly [VariableLoad, keyof typeof trueDurationFactors]>
> = {
  floor: ['imposed', 'medium-term'],
  storage: ['imposed', 'long-term'],
  roof: ['imposed', 'short-term'],
  snow: ['snow', 'medium-term'],
  wind: ['wind', 'short-term'],
};

export function situationOf(
  type: VariableLoadType,
  kind: MaterialKind,
  loading: BeamLoading | undefined,
  settings: SituationSettings,
): DesignSituation {
  const [load, duration] = variableLoads[type];
  const {
    selfWeightShare = 0.6,
    strengthCov = kind === 'glulam' || kind === 'lvl' ? 0.15 : 0.25,
    trueDuration = trueDurationFactors[duration],
  } = settings;
  const halves = { load, variableShare: 0.5, selfWeightShare, strengthCov, trueDuration };
  if (settings.variableShare !== undefined || !loading)
    return { ...halves, variableShare: settings.variableShare ?? 0.5 };
  // The job's moments are nominal ones, and the share is one of means.
  const nominal = nominalLoads(halves);
  const [permanent, variable] = [
    Math.max(loading.permanent, 0) / nominal.permanent,
    loading.variable / nominal.variable,
  ];
  return { ...halves, variableShare: variable / (permanent + variable) };
}
