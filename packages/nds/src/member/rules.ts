import { members } from '@timbercodes/elements/member';
import { cover, type Coverage } from '@timbercodes/profile';
import type { Variant } from '../variant.js';
import { conditionsOf, requireKnown } from './conditions.js';
import { AdjustedValues } from './design-values.js';
import { memberFactors, memberOptions } from './options.js';
import { remarkOnProduct, remarkOnService } from './remarks.js';
import { MemberResistance } from './resistance.js';
import { woodOf } from './wood.js';

/** Straight members of sawn wood, glulam and structural composite lumber (chapters 2 to 5 and 8, and 15.3). */
export function memberRules(variant: Variant): Coverage {
  return cover(
    members,
    {
      design(piece, context) {
        const conditions = conditionsOf(variant, piece, context);
        const wood = woodOf(piece);
        remarkOnService(wood, conditions);
        remarkOnProduct(wood, conditions);
        return (state) => {
          requireKnown(conditions, state.duration);
          return new MemberResistance(piece, state, new AdjustedValues(piece, wood, conditions, state), context);
        };
      },
    },
    { options: [memberOptions], factors: memberFactors },
  );
}
