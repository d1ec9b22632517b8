import { type Step, stepsOf } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { oneOf, requireCov, requirePositive } from '../numerics/ranges.js';
import { figure, type Remark } from '../remark.js';
import { doubtsOfSample, doubtsOfTail } from './doubts.js';
import type { MethodOptions } from './estimate.js';
import { levelOf } from './factors.js';
import { characteristicValue, isUnverified, type MethodName, methodNames, methods, optionNames } from './methods.js';
import { ascending, asSample, requireSize, type Sample, summarise, type Summary } from './sample.js';
import { toleranceRank } from './order-statistics.js';

/** One method's answer, as plain data. */
export interface MethodResult {
  readonly method: MethodName;
  readonly source: string;
  readonly estimates: 'fractile' | 'mean';
  /** Null where the method does not cover the sample; `reason` then says why. */
  readonly characteristic: number | null;
  readonly reason?: string;
  readonly k: number | null;
  readonly rank?: number;
  /** The floor on the scatter that governed, in words. */
  readonly floor: string | null;
  readonly unverified?: true;
  /** Whether the value reaches the declared one, where one was given. */
  readonly accepted?: boolean;
  readonly steps: Step[];
}

/** A sample under one method or all, as plain data in the sample's unit. */
export interface CharacteristicStudy extends Summary {
  readonly unit: string | null;
  readonly methods: MethodResult[];
  readonly declared?: number;
  readonly warnings: Remark[];
  readonly assumptions: Remark[];
}

/** What to ask of a sample. */
export interface StudyOptions extends MethodOptions {
  /** All methods if left out; each then takes the options that it has a use for. */
  readonly method?: MethodName;
  /** A declared value that a lot must reach (production control, EN 14358 clause 4). It needs a method. */
  readonly declared?: number;
}

function resultOf(sample: Sample, method: MethodName, options: StudyOptions): MethodResult {
  const { source, estimates, reads } = methods()[method];
  const own = options.method ? options : Object.fromEntries((reads ?? []).map((name) => [name, options[name]]));
  try {
    const { value, k, rank, floor } = characteristicValue(sample, method, own);
    return {
      method,
      source,
      estimates,
      characteristic: value.value,
      k: k?.value ?? null,
      ...(rank && { rank }),
      floor: floor ?? null,
      ...(isUnverified(value) && { unverified: true }),
      ...(options.declared && { accepted: value.value >= options.declared }),
      steps: stepsOf(value),
    };
  } catch (error) {
    if (options.method || !(error instanceof InputError) || error.issues[0]?.path === 'factor') throw error;
    const reason = error.issues[0]?.message.replace(`; ${method} needs`, '; it needs');
    return { method, source, estimates, characteristic: null, reason, k: null, floor: null, steps: [] };
  }
}

const pointEstimates: readonly MethodName[] = ['astm-d2915-point-estimate', 'weibull', 'smoothed-percentile'];

function assumptionsOf({ values }: Sample, found: readonly MethodResult[], options: StudyOptions): Remark[] {
  const all = methods();
  const remarks: Remark[] = [
    {
      id: 'as-tested',
      message:
        'The results are a random sample of one population, taken as they are: none is dropped, and none is adjusted for size, moisture or load duration.',
    },
  ];
  if (found.some(({ method }) => all[method].distribution)) {
    const rank = toleranceRank(values.length);
    const beside = rank
      ? `The distribution-free limit at 75 % is ${figure(ascending(values)[rank - 1] as number)}, the result of rank ${rank}.`
      : 'A distribution-free limit, which would check it, needs 28 results.';
    remarks.push({
      id: 'fitted-tail',
      message: `A parametric value is only as good as its distribution in the lower tail (CIB-W18 paper 11-6-1). ${beside}`,
    });
  }
  const points = found.map(({ method }) => method).filter((method) => pointEstimates.includes(method));
  if (points.length > 0) {
    remarks.push({
      id: 'point-estimate',
      message: `A point estimate has no margin for the size of the sample: ${points.join(', ')}.`,
    });
  }
  for (const option of optionNames.filter((name) => options[name] !== undefined)) {
    const readers = found.filter(({ method }) => all[method].reads?.includes(option)).map(({ method }) => method);
    const words = { knownCov: 'known coefficient of variation', factor: 'tolerance factor', confidence: 'confidence' }[
      option
    ];
    remarks.push({
      id: 'option',
      message: `The ${words} (${options[option]}) is taken by ${readers.join(', ') || 'no method'}.`,
    });
  }
  return remarks;
}

/** A sample's characteristic value by one method, or by all side by side, with what to doubt about it. */
export function studySample(results: Sample | readonly number[], asked: StudyOptions = {}): CharacteristicStudy {
  const sample = asSample(results);
  const options = {
    ...asked,
    method: asked.method === undefined ? undefined : oneOf('method', asked.method, methodNames()),
  };
  const { method, knownCov, declared } = options;
  levelOf(options);
  if (knownCov !== undefined) requireCov('knownCov', knownCov);
  else if (!method) requireSize(sample, 3, 'a characteristic value');
  if (declared !== undefined) {
    requirePositive('declared', declared);
    if (!method) throw new InputError('declared', 'a lot is accepted by one method; name it');
  }
  const each = (method ? [method] : methodNames()).map((name) => resultOf(sample, name, options));
  const summary = summarise(sample);
  const found = each.filter(({ characteristic }) => characteristic !== null);
  const warnings = [
    ...doubtsOfSample(sample),
    ...found
      .filter((result) => methods()[result.method].distribution)
      .flatMap((result) => doubtsOfTail(sample, result.method, result.characteristic as number)),
  ];
  if (knownCov !== undefined && summary.n >= 3 && (summary.cov ?? 0) > knownCov) {
    const message = `The sample's coefficient of variation, ${figure(summary.cov ?? 0)}, is above the known one, ${knownCov}. Make sure that the known one still holds.`;
    warnings.push({ id: 'scatter-above-known', message });
  }
  return {
    ...summary,
    unit: sample.unit || null,
    methods: each,
    ...(declared && { declared }),
    warnings,
    assumptions: assumptionsOf(sample, found, options),
  };
}
