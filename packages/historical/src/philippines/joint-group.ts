import { InputError } from '@timbercodes/units';
import { positive } from '../working-stress/clear-wood.js';

/** The joint group by specific gravity, from 0.35 up (UNIDO 1992 survey 4.2.2). Between two groups, the weaker. */
export function philippinesJointGroup(specificGravity: number): 'I' | 'II' | 'III' {
  if (positive(specificGravity, 'specificGravity', 1.5) < 0.35) {
    throw new InputError('specificGravity', `found ${specificGravity}, below group III. Give at least 0.35.`);
  }
  return specificGravity >= 0.65 ? 'I' : specificGravity >= 0.48 ? 'II' : 'III';
}
