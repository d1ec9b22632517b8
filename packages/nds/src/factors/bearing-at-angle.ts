import { asTerm, type Term, type Value } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';

/** F'theta (3.10.3) in MPa, from Fc* (every factor but C_P), F'c-perp and the angle between load and grain in rad. */
export function bearingStrengthAtAngle(along: Value, across: Value, angle: Value): Term {
  const strength = hankinson(asTerm(along, 'F_c_star', 'MPa'), asTerm(across, 'F_c_perp_adj', 'MPa'), angle);
  return strength.with({ clause: 'NDS 3.10.3', unverified: true }, 'F_theta_adj');
}
