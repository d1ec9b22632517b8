import { fires } from '@timbercodes/elements/fire';
import { cover, type Coverage } from '@timbercodes/profile';
import type { Variant } from '../variant.js';
import { fireClause } from './citation.js';
import { fireCombinations, fireOptions } from './combinations.js';
import { burningJoint } from './joint.js';
import { burningMember } from './member.js';

/** Members and joints in fire to EN 1995-1-2. */
export function fireRules(annex: Variant): Coverage {
  return cover(
    fires,
    {
      combinations: (cases, context) => fireCombinations(cases, annex, context),
      member: (piece, exposure, context) => burningMember(piece, exposure, annex, context),
      joint: burningJoint,
      bearingDisregardedBy: fireClause('4.3.1'),
    },
    { options: [fireOptions], factors: ['kfi', 'gammaMfi'] },
  );
}
