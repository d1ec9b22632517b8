// NDS 16.2.1: wood chars ever more slowly as the char thickens.
import { asTerm, constant, convert, type Term, term, type Value } from '@timbercodes/calc';
import type { Penetration } from '@timbercodes/elements/fire';
import { InputError } from '@timbercodes/units';

const clause = 'NDS 16.2.1';
const ofChar = { unit: 'in', label: 'char depth', clause, empirical: true };
const nominalRate = /* @__PURE__ */ constant('beta_n', 1.5, 'nominal char rate', { unit: 'in/h', clause });

/** Each lamination falls off as the char reaches its glue line, and the next starts afresh. */
function laminated(hours: Term, lamination: Term): Term {
  const thickness = convert(lamination, 'in');
  const about = { unit: 'h', label: 'time to char through a lamination', clause, empirical: true };
  const each = term('t_gi', about)`(${thickness} / ${nominalRate})^1.23`;
  const fallen = constant('n_lam', Math.floor(hours.value / each.value), 't / t_gi, rounded down', {
    label: 'laminations that have fallen',
  });
  return term(
    'a_char_in',
    ofChar,
  )`${fallen} * ${thickness} + ${nominalRate} * max(0, ${hours} - ${fallen} * ${each})^0.813`;
}

/** a_char and a_eff in mm. `share` is that of the full rate which the face sees. */
export function penetration(time: Term, lamination?: Term, share?: Term): Penetration {
  const hours = convert(time, 'h');
  const inches = lamination
    ? laminated(hours, lamination)
    : share
      ? term('a_char_side_in', ofChar)`${share} * ${nominalRate} * ${hours}^0.813`
      : term('a_char_in', ofChar)`${nominalRate} * ${hours}^0.813`;
  const char = convert(inches, 'mm', share ? 'a_char_side' : 'a_char');
  return {
    char,
    lost: term(share ? 'a_eff_side' : 'a_eff', { unit: 'mm', label: 'effective char depth', clause })`1.2 * ${char}`,
  };
}

/** a_eff in mm after up to 120 minutes; with `lamination` in mm, of cross-laminated timber (NDS 16.2.1). */
export function effectiveCharDepth(time: Value, lamination?: Value): Term {
  if (!(+time >= 0 && +time <= 120)) throw new InputError('time', `found ${+time} min. Give 0 to 120 min.`);
  if (lamination !== undefined && !(+lamination > 0))
    throw new InputError('lamination', `found ${+lamination} mm. It must be above zero.`);
  return penetration(asTerm(time, 't', 'min'), lamination === undefined ? undefined : asTerm(lamination, 'h_lam', 'mm'))
    .lost;
}
