import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { type AngledBearingRules, angledBearings } from '@timbercodes/elements/member';
import { cover, type Coverage, ratio } from '@timbercodes/profile';
import { designOf } from '../member/design.js';
import { strengthOf } from '../member/strengths.js';
import { clauseOf, type Variant } from '../variant.js';

/** The compressive strength at 0 to π/2 rad to the grain (CIB 1979 5.1.1.2), in MPa. It goes by the sine, not by Hankinson. */
export function bearingStrengthAtAngle(along: Value, across: Value, angle: Value): Term {
  const [fc0, fc90] = [asTerm(along, 'f_c_0', 'MPa'), asTerm(across, 'f_c_90', 'MPa')];
  return term('f_c_alpha', { unit: 'MPa', label: 'strength at an angle to the grain' })`
    ${fc0} - (${fc0} - ${fc90}) * sin(${asTerm(angle, 'alpha', 'rad')})`;
}

export function angledBearingRules({ edition }: Variant): Coverage {
  const bearing: AngledBearingRules['bearing'] = (force, angle, { width, length }, piece, { duration }, context) => {
    const known = designOf(edition, piece, context);
    const strength = bearingStrengthAtAngle(
      strengthOf(known, 'fc0', duration),
      strengthOf(known, 'fc90', duration),
      angle,
    );
    const capacity = term('F_R', { unit: 'N', label: 'capacity in bearing' })`${strength} * ${width} * ${length}`;
    return ratio(force, capacity, clauseOf(edition, '5.1.1.2'));
  };
  return cover(angledBearings, { bearing });
}
