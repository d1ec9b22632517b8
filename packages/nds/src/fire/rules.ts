import { fires } from '@timbercodes/elements/fire';
import type { Combination, LoadCase } from '@timbercodes/elements/loads';
import { type Context, cover, type Coverage, NotChecked } from '@timbercodes/profile';
import { allowableStressCombinations } from '../loads/combinations.js';
import { editionOf } from '../loads/edition.js';
import type { Variant } from '../variant.js';
import { burningMember } from './member.js';

/** The ASD combinations of gravity loads, roof live load and snow among them. Their duration plays no part. */
function combinations(cases: readonly LoadCase[], context: Context): Combination[] {
  const gravity = cases.filter(({ type }) => type !== 'wind');
  return allowableStressCombinations(gravity, editionOf(gravity, context)).map((sum) => ({ ...sum, duration: 'fire' }));
}

/** Exposed members in fire (chapter 16), the same in ASD and LRFD. */
export function fireRules(variant: Variant): Coverage {
  return cover(fires, {
    combinations,
    member: (piece, exposure, context) => burningMember(piece, exposure, variant, context),
    joint() {
      throw new NotChecked(
        'The NDS does not calculate joints in fire. Cover them with wood or gypsum for the whole time (16.3).',
        'fire',
      );
    },
  });
}
