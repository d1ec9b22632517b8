import { constant, given, least, type Term, term } from '@timbercodes/calc';
import type { Protection } from '@timbercodes/elements/fire';
import { type CharringPhases, pullOutTime } from '@timbercodes/fire';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { fireClause } from './citation.js';
import { charringStart, slowing, thickness } from './cladding.js';

/** When charring starts behind a cladding, and when the cladding falls off. */
export interface CladdingTimes {
  readonly start: Term;
  readonly failure: Term;
}

export const fallsOff = { unit: 'min', label: 'time at which the protection fails' } as const;
const anchorage = 10;

/** Charring starts when the cladding falls off, if not before. */
function notAfterFailure(start: Term, { failure, path }: Protection): Term {
  if (failure === undefined || failure >= start.value) return start;
  const tested = given('t_f', failure, `${path}.failure`, fallsOff);
  return least('t_ch', [start.named('t_ch_0'), tested], { unit: 'min', label: start.about.label });
}

/**
 * The job's failure time, else `usual`, else the start of charring; but no later than the fixings pull out at the rate
 * `behind` the cladding.
 */
export function claddingTimes(
  protection: Protection,
  start: Term,
  { usual, behind, through = thickness(protection) }: { usual?: Term; behind: () => Term; through?: Term },
): CladdingTimes {
  const { failure: tested, fixingLength, path } = protection;
  if (fixingLength !== undefined && fixingLength < through.value + anchorage) {
    const needed = through.value + anchorage;
    throw new InputError(
      `${path}.fixingLength`,
      `Found ${fixingLength} mm; to reach ${anchorage} mm into the timber it must be ${needed} mm or more.`,
    );
  }
  let failure =
    tested === undefined
      ? (usual ?? term('t_f', { ...fallsOff, condition: 'it falls off as charring starts' })`${start}`)
      : given('t_f', tested, `${path}.failure`, fallsOff);
  if (failure.value < start.value) return { start: notAfterFailure(start, protection), failure };
  if (fixingLength !== undefined && failure.value > start.value) {
    const pullOut = pullOutTime({
      length: given('l_f', fixingLength, `${path}.fixingLength`, { unit: 'mm' }),
      through,
      anchorage: constant('l_a', anchorage, fireClause('3.4.3.4'), {
        unit: 'mm',
        label: 'anchorage in unburnt timber',
      }),
      start,
      rate: behind(),
    });
    failure = least('t_f', [failure.named('t_f_0'), pullOut], fallsOff);
  }
  return { start, failure };
}

/** The phases of EN 1995-1-2 3.4.3.2 between these times: slowed by `k2`, then twice as fast until the char is 25 mm deep. */
export function phasesBetween(times: CladdingTimes, k2?: Term): CharringPhases & CladdingTimes {
  const source = fireClause('3.4.3.2');
  return {
    ...times,
    protectedFactor: k2,
    exposedFactor: constant('k_3', 2, source, { label: 'factor on the rate once the protection has failed' }),
    insulatingDepth: constant('d_a', 25, source, { unit: 'mm', label: 'char that brings the rate back to normal' }),
  };
}

/** The phases of charring behind a cladding on a beam or column, whose flat faces char at `rate`. */
export function protectedPhases(protection: Protection, rate: Term): CharringPhases & CladdingTimes {
  const k2 = slowing(protection);
  const behind = (): Term => term('beta_2', { unit: 'mm/min', label: 'rate behind the protection' })`${k2} * ${rate}`;
  return phasesBetween(claddingTimes(protection, charringStart(protection), { behind }), k2);
}

/** What a cladding is taken to be where the job does not say. */
export function remarkOnProtection({ kind, failure, fixingLength, joints, path }: Protection, context: Context): void {
  if (kind === 'gypsum-X') context.assume('gypsum-x', 'Type X board counts as type A.', `${path}.kind`);
  if (kind.startsWith('gypsum') && !joints) {
    context.assume(
      'gypsum-joints',
      'The joints of the gypsum boards are filled, or at most 2 mm wide.',
      `${path}.joints`,
    );
  }
  if ((kind === 'gypsum-F' || kind === 'rock-fibre') && failure === undefined) {
    context.assume(
      'protection-failure',
      `The ${kind} falls off as charring starts. A later time must come from tests.`,
      `${path}.failure`,
    );
  }
  if (fixingLength === undefined) {
    context.assume(
      'protection-fixings',
      `The fixings of the protection reach ${anchorage} mm into unburnt timber for as long as it stays.`,
      `${path}.fixingLength`,
    );
  }
}
