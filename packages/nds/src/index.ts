import { type Check, checker, type CodeProfile } from '@timbercodes/profile';
import { type AnyElement, coverageOf, kinds } from './coverage.js';
import type { NdsOptions } from './options.js';
import { profilesOf } from './profile.js';

export { bearingStrengthAtAngle } from './factors/bearing-at-angle.js';
export type { DesignValue, Product } from './factors/design-value.js';
export {
  dowelBearingStrength,
  type FastenerRow,
  groupActionFactor,
  pullThroughValue,
  withdrawalValue,
  type WithdrawnFastener,
} from './factors/dowel.js';
export {
  type LoadDuration,
  formatConversionFactor,
  loadDurationFactor,
  resistanceFactor,
  timeEffectFactor,
} from './factors/duration.js';
export { type BeamLoading, lateralEffectiveLength } from './factors/effective-length.js';
export { minimumModulus } from './factors/modulus.js';
export { incisingFactor, temperatureFactor, wetServiceFactor } from './factors/service.js';
export {
  compositeVolumeFactor,
  flatUseFactor,
  glulamFlatUseFactor,
  type GlulamVolume,
  type NominalSize,
  sizeFactor,
  southernPineSizeFactor,
  timberFlatUseFactor,
  timberSizeFactor,
  volumeFactor,
} from './factors/size.js';
export {
  beamBucklingValue,
  beamSlenderness,
  beamStabilityFactor,
  columnBucklingValue,
  columnStabilityFactor,
} from './factors/stability.js';
export {
  bearingAreaFactor,
  bucklingStiffnessFactor,
  curvatureFactor,
  repetitiveMemberFactor,
  type SheathedChord,
} from './factors/use.js';
export type { NdsOptions };

/** An element as a job writes it. */
export type NdsElement = AnyElement<NdsOptions>;

/** `nds` (ASD), then `nds:lrfd`. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ profilesOf(coverageOf);

/** Checks an element or a job to the NDS in ASD. `{ code: 'nds:lrfd' }` as the second argument picks LRFD. */
export const check: Check<NdsElement> = /* @__PURE__ */ checker(() => ({ profiles, kinds, partial: true }));
