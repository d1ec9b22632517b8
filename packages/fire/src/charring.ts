import { nonNegativeTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** How a cladding changes the charring behind it. Times are in minutes. */
export interface CharringPhases {
  /** When charring starts. */
  readonly start: Value;
  /** When the cladding falls off; not before `start`. */
  readonly failure: Value;
  /** On the rate while the cladding stays in place; 1 if left out. */
  readonly protectedFactor?: Value;
  /** On the rate once the preheated timber is laid bare. */
  readonly exposedFactor: Value;
  /** The depth of char that brings the rate back to normal. Left out, it never returns to normal. */
  readonly insulatingDepth?: Value;
}

const depth = { unit: 'mm', label: 'char depth' };
const during = (condition: string): typeof depth & { condition: string } => ({ ...depth, condition });
const consolidated = { unit: 'min', label: 'time at which the rate returns to normal' };

/** Char depth in mm after `time` minutes at a steady `rate` in mm/min, bare or behind a cladding (König and Walleij 1999). */
export function charDepth(time: Value, rate: Value, phases?: CharringPhases): Term {
  const t = nonNegativeTerm(time, 't', 'min');
  const beta = positiveTerm(rate, 'beta', 'mm/min');
  if (!phases) return term('d_char', depth)`${beta} * ${t}`;

  const tch = nonNegativeTerm(phases.start, 't_ch', 'min');
  const tf = nonNegativeTerm(phases.failure, 't_f', 'min');
  if (tf.value < tch.value) {
    throw new InputError('t_f', `Found ${tf.value} min; give a time not before charring starts, at ${tch.value} min.`);
  }
  if (t.value <= tch.value) {
    return term('d_char', during('charring has not started'))`${beta} * max(0, ${t} - ${tch})`;
  }
  const k2 = positiveTerm(phases.protectedFactor ?? 1, 'k_2');
  if (t.value <= tf.value) {
    return term('d_char', during('the protection is in place'))`${k2} * ${beta} * (${t} - ${tch})`;
  }

  const k3 = positiveTerm(phases.exposedFactor, 'k_3');
  const atFailure =
    tf.value > tch.value
      ? term('d_char_f', {
          unit: 'mm',
          label: 'char depth as the protection fails',
        })`${k2} * ${beta} * (${tf} - ${tch})`
      : undefined;
  let ta: Term | undefined;
  if (phases.insulatingDepth !== undefined) {
    const layer = positiveTerm(phases.insulatingDepth, 'd_a', 'mm');
    ta = atFailure
      ? term('t_a', consolidated)`${tf} + max(0, ${layer} - ${atFailure}) / (${k3} * ${beta})`
      : // At twice the rate, the char has caught up with that of a bare face by 2 t_f.
        term('t_a', consolidated)`min(2 * ${tf}, ${tf} + ${layer} / (${k3} * ${beta}))`;
  }
  if (!ta || t.value <= ta.value) {
    const step = term('d_char', during('the protection has failed, and the rate is raised'));
    return atFailure ? step`${atFailure} + ${k3} * ${beta} * (${t} - ${tf})` : step`${k3} * ${beta} * (${t} - ${tf})`;
  }
  const step = term('d_char', during('the protection has failed, and the rate is back to normal'));
  return atFailure
    ? step`${atFailure} + ${k3} * ${beta} * (${ta} - ${tf}) + ${beta} * (${t} - ${ta})`
    : step`${k3} * ${beta} * (${ta} - ${tf}) + ${beta} * (${t} - ${ta})`;
}

/** A cladding's fixings, in mm, and the charring of the timber that holds them. */
export interface Fixing {
  readonly length: Value;
  /** What the fixing passes through before it reaches the timber. */
  readonly through: Value;
  /** The least length in unburnt timber that still holds. */
  readonly anchorage: Value;
  /** When charring starts, in minutes, and its rate behind the cladding, in mm/min. */
  readonly start: Value;
  readonly rate: Value;
}

/** The minute at which the char reaches a fixing's anchorage and the cladding pulls away. */
export function pullOutTime(fixing: Fixing): Term {
  const length = positiveTerm(fixing.length, 'l_f', 'mm');
  const through = nonNegativeTerm(fixing.through, 'h_p', 'mm');
  const anchorage = nonNegativeTerm(fixing.anchorage, 'l_a', 'mm');
  const start = nonNegativeTerm(fixing.start, 't_ch', 'min');
  const rate = positiveTerm(fixing.rate, 'beta', 'mm/min');
  const about = { unit: 'min', label: 'time at which the fixings pull out' };
  return term('t_f_fix', about)`${start} + max(0, ${length} - ${anchorage} - ${through}) / ${rate}`;
}
