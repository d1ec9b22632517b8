import { term } from '@timbercodes/calc';
import { type AngledBearingRules, angledBearings } from '@timbercodes/elements/member';
import { cover, type Coverage, ratio } from '@timbercodes/profile';
import { bearingStrengthAtAngle } from '../factors/bearing-at-angle.js';
import { bearingAreaFactor } from '../factors/use.js';
import { conditionsOf } from '../member/conditions.js';
import { AdjustedValues } from '../member/design-values.js';
import { woodOf } from '../member/wood.js';
import type { Variant } from '../variant.js';

/** Bearing at an angle to the grain (3.10.3), without an increase by C_b. */
export function angledBearingRules(variant: Variant): Coverage {
  const bearing: AngledBearingRules['bearing'] = (force, angle, { width, length }, piece, state, context) => {
    const values = new AdjustedValues(piece, woodOf(piece), conditionsOf(variant, piece, context), state);
    const along = values.compression();
    const strength = bearingStrengthAtAngle(
      along,
      values.bearing(context.factor('Cb', bearingAreaFactor(length, 0))),
      angle,
    );
    if (force.value > 0.75 * along.value * width.value * length.value)
      context.warn(
        'end-grain-plate',
        'End grain that bears over 0.75 Fc* needs a metal plate (NDS 3.10.1).',
        'bearing',
      );
    return ratio(
      force,
      term('R_adj', { unit: 'N', label: 'bearing capacity' })`${strength} * ${width} * ${length}`,
      'NDS 3.10.3',
    );
  };
  return cover(angledBearings, { bearing });
}
