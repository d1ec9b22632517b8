import { type Check, checker, type CodeProfile } from '@timbercodes/profile';
import { type AnyElement, coverageOf, kinds } from './coverage.js';
import type { CibOptions } from './options.js';
import { profilesOf } from './profile.js';

export { bearingStrengthAtAngle } from './angled-bearing/rules.js';
export { columnBow, columnFactor, type ColumnTimber, effectiveLengthFactors } from './factors/column.js';
export { type BeamLoading, lateralLength, lateralSlenderness, type SlenderBeam } from './factors/lateral-buckling.js';
export { type ClimateClass, deformationFactor, modificationFactor } from './factors/modification.js';
export {
  type FailureClass,
  type LoadCoefficients,
  loadCoefficients,
  materialCoefficient,
  overallSafetyFactor,
  type SafetyFormat,
} from './factors/safety.js';
export { depthFactor, volumeFactor } from './factors/size.js';
export { type Bearing, bearingFactor, bearingStrain, type NotchedEnd, notchFactor } from './factors/support.js';
export { effectiveNumber, grainFactor } from './joint/factors.js';
export { nailSlip, slipModulus } from './joint/slip.js';
export { apexSizeFactor, innerFibreFactor } from './shaped-beam/factors.js';
export type { Edition } from './variant.js';

export type { CibOptions };

/** An element as a job writes it. */
export type CibElement = AnyElement<CibOptions>;

/** `cib`, the draft of 1979, and `cib:1983`. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ profilesOf(coverageOf);

/** Checks an element or a job to the CIB code of 1979. `{ code: 'cib:1983' }` as the second argument picks the later one. */
export const check: Check<CibElement> = /* @__PURE__ */ checker(() => ({ profiles, kinds, partial: true }));
