import { constant, given, tabulated, type Term } from '@timbercodes/calc';
import { chooseWord, type Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import {
  aboutDuration,
  aboutTimeEffect,
  durationNames,
  loadDurationFactor,
  readDuration,
  timeEffectFactor,
} from '../factors/duration.js';
import { temperatureFactor } from '../factors/service.js';
import type { Variant } from '../variant.js';
import { type MemberOptions, memberOptions } from './options.js';

/** The design method and the surroundings of a member or joint. */
export interface Conditions extends Variant {
  /** `humid` is dry service to the NDS. */
  readonly service: 'dry' | 'humid' | 'wet';
  readonly wet: boolean;
  /** In °C. */
  readonly temperature: number | undefined;
  readonly options: MemberOptions;
  readonly context: Context;
}

const services = ['dry', 'humid', 'wet'] as const;

/** Refuses a service condition or a temperature that the NDS does not cover. */
export function conditionsOf(
  { method }: Variant,
  { service: typed, temperature }: { readonly service: string; readonly temperature?: number },
  context: Context,
): Conditions {
  const service = chooseWord(typed, services, 'service');
  temperatureFactor('Fb', temperature);
  return { method, service, wet: service === 'wet', temperature, options: context.options(memberOptions), context };
}

/** The time effect factor that an LRFD combination states as its duration. */
function statedLambda(duration: string | undefined): number | undefined {
  const stated = duration?.startsWith('lambda ') ? Number(duration.slice(7)) : NaN;
  return stated > 0 && stated <= 1.25 ? stated : undefined;
}

/** Refuses a duration that the NDS does not know, whether or not a check needs it. */
export function requireKnown({ method }: Conditions, duration: string | undefined): void {
  if (duration !== undefined && !(method === 'lrfd' && statedLambda(duration))) readDuration(duration);
}

function timeEffect({ options, context }: Conditions, duration: string | undefined): Term {
  const stated = statedLambda(duration);
  if (stated)
    return tabulated('lambda', stated, 'NDS Table N3, by the leading load of the combination', aboutTimeEffect);
  if (options.lambda) return given('lambda', options.lambda, 'options.lambda', aboutTimeEffect);
  if (duration === undefined) {
    throw new InputError('duration', `is missing. Give options.lambda, or one of: ${durationNames.join(', ')}.`);
  }
  if (readDuration(duration) === '10 years') {
    const message = 'A load of 10 years is taken as occupancy, with lambda = 0.8. Storage needs options.lambda: 0.7.';
    context.assume('occupancy-load', message, 'duration');
  }
  return timeEffectFactor(readDuration(duration));
}

/** C_D in ASD, lambda in LRFD. Joints and treated wood take no increase for impact. */
export function timeFactor(conditions: Conditions, duration: string | undefined, joint = false): Term {
  const { method, options, context } = conditions;
  const limited = joint || options.incised === true;
  if (method === 'lrfd') {
    const lambda = timeEffect(conditions, duration);
    return limited && lambda.value > 1 ? timeEffectFactor('impact', true) : lambda;
  }
  return context.overrides('CD')
    ? context.factor('CD', constant('C_D', 1, 'overridden', aboutDuration))
    : loadDurationFactor(readDuration(duration), limited);
}

/** Whether the load is an impact, under which glulam is weaker in shear. */
export function isImpact({ method, options }: Conditions, duration: string | undefined): boolean {
  const stated = statedLambda(duration);
  if (stated) return stated > 1;
  if (method === 'lrfd' && (options.lambda ?? 0) > 1) return true;
  return duration !== undefined && readDuration(duration) === 'impact';
}
