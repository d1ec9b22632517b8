import { type Check, checker, type CodeProfile } from '@timbercodes/profile';
import { type AnyElement, coverageOf, kinds } from './coverage.js';
import type { As1720Options } from './options.js';
import { profilesOf } from './profile.js';

export { bearingFactor, bearingStrengthAtAngle } from './factors/bearing.js';
export { capacityFactor, type CapacityRow, type Category } from './factors/capacity.js';
export { lvlMoistureFactor, moistureFactor, partialSeasoningFactor, temperatureFactor } from './factors/climate.js';
export { creepFactor, type LoadDuration, durationFactor } from './factors/duration.js';
export { notchFactor } from './factors/notch.js';
export { type ParallelSystem, strengthSharingFactor } from './factors/sharing.js';
export { sizeFactor } from './factors/size.js';
export {
  beamSlenderness,
  effectiveLengthFactors,
  materialConstant,
  type RestrainedBeam,
  stabilityFactor,
  type StabilityMaterial,
} from './factors/stability.js';
export { multipleFastenerFactor } from './joint/rows.js';
export { boltCapacity } from './joint/single-bolt.js';

export type { As1720Options };

/** An element as a job writes it. */
export type As1720Element = AnyElement<As1720Options>;

/** The one profile of this package, `as1720`. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ profilesOf(coverageOf);

/** Checks an element or a job to AS 1720.1. */
export const check: Check<As1720Element> = /* @__PURE__ */ checker(() => ({ profiles, kinds, partial: true }));
