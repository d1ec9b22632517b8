import { term } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';
import { type AngledBearingRules, angledBearings } from '@timbercodes/elements/member';
import { chooseWord, cover, type Coverage, ratio } from '@timbercodes/profile';
import { durationFactor, durations } from '../factors/duration.js';
import { designOf } from '../member/design.js';
import { speciesStrength } from '../species.js';

const clause = 'AS 1720.1 3.2.6.3';

/** Bearing along the grain and at an angle to it (3.2.6.2, 3.2.6.3), without an increase by k7. */
export function angledBearingRules(): Coverage {
  const bearing: AngledBearingRules['bearing'] = (force, angle, { width, length }, piece, { duration }, context) => {
    const { timber, phi, k4, k6 } = designOf(piece, context);
    const k1 = context.factor('k1', durationFactor(chooseWord(duration, durations, 'duration')));
    const [along, across] = [speciesStrength(timber, 'fl', context), speciesStrength(timber, 'fp', context)];
    const capacity = term('N_d_theta', { unit: 'N', label: 'design capacity in bearing', clause })`
      ${phi} * ${k1} * ${k4} * ${k6} * ${hankinson(along, across, angle)} * ${width} * ${length}`;
    return ratio(force, capacity, clause);
  };
  return cover(angledBearings, { bearing });
}
