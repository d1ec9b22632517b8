import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';
import { type AngledBearingRules, angledBearings } from '@timbercodes/elements/member';
import { cover, type Coverage, ratio } from '@timbercodes/profile';
import { bearingFactor } from '../member/bearing.js';
import { memberOptions } from '../member/options.js';
import { coldStrengths } from '../member/strengths.js';
import type { Variant } from '../variant.js';

const clause = 'EN 1995-1-1 6.2.2';

/** f_c,α,d, (6.16), from the design strengths in MPa and the angle between stress and grain in rad. */
export function bearingStrengthAtAngle(fc0d: Value, fc90d: Value, kc90: Value, angle: Value): Term {
  const across = term('f_c_90_ef', { unit: 'MPa' })`${asTerm(kc90, 'k_c_90')} * ${asTerm(fc90d, 'f_c_90_d', 'MPa')}`;
  return hankinson(asTerm(fc0d, 'f_c_0_d', 'MPa'), across, angle).with({ clause: `${clause} (6.16)` }, 'f_c_alpha_d');
}

export function angledBearingRules(annex: Variant): Coverage {
  const bearing: AngledBearingRules['bearing'] = (force, angle, { width, length }, piece, { duration }, context) => {
    const { design } = coldStrengths(piece, annex, context)(duration);
    const { support = 'discrete' } = context.options(memberOptions);
    const message = `The bearing at an angle is taken as a ${support} support with no other load within twice the depth, and with no spread beyond its contact.`;
    context.assume('bearing-support', message, 'bearing');
    const kc90 = context.factor('kc90', bearingFactor(piece.material.kind, length, support));
    const strength = bearingStrengthAtAngle(design('fc0', 'f_c_0_d'), design('fc90', 'f_c_90_d'), kc90, angle);
    return ratio(
      force,
      term('F_Rd', { unit: 'N', label: 'bearing capacity' })`${strength} * ${width} * ${length}`,
      clause,
    );
  };
  return cover(angledBearings, { bearing });
}
