import { type Check, checker, type CodeProfile } from '@timbercodes/profile';
import type { Annex } from './annex.js';
import { type AnyElement, coverageOf, kinds } from './coverage.js';
import type { Ec5Options } from './options.js';
import { profileOf, profilesOf } from './profile.js';

export { bearingStrengthAtAngle } from './angled-bearing/rules.js';
export { type Annex, type AnnexValues, recommended as recommendedValues } from './annex.js';
export { annexes } from './annexes.js';
export { creepFactor, type LoadDuration, modificationFactor, type Product, type ServiceClass } from './duration.js';
export {
  type LateralMode,
  type PlateArrangement,
  type RopeEffect,
  steelToTimberModes,
  timberToTimberModes,
} from './joint/failure-modes.js';
export { type DistanceQuery, leastDistances } from './joint/least-distances.js';
export { bearingFactor } from './member/bearing.js';
export { columnFactor } from './member/column.js';
export { notchFactor, type NotchShape } from './member/shear.js';
export { depthFactor, lengthFactor, type SizedMaterial } from './member/size-factors.js';
export { materialFactor } from './member/strengths.js';
export { distributionFactor, taperFactor, volumeFactor } from './shaped-beam/factors.js';
export { torsionFactor } from './torsion/rules.js';
export type { Ec5Options };

/** An element as a job writes it. */
export type Ec5Element = AnyElement<Ec5Options>;

/** `ec5`, then one profile for each national annex. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ profilesOf(coverageOf);

/** Checks an element or a job to Eurocode 5. `{ code: 'ec5:uk' }` as the second argument picks an annex. */
export const check: Check<Ec5Element> = /* @__PURE__ */ checker(() => ({ profiles, kinds, partial: true }));

/** Eurocode 5 under your own annex, as a profile. Pass it to `check` as `{ code: profile }`. */
export function annexProfile(annex: Annex): CodeProfile {
  return profileOf(annex, coverageOf);
}
