import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export {
  type As1988ClearWood,
  as1988JointGroup,
  as1988StressGrade,
  as1988StrengthGroup,
  as1988StrengthGroupByDensity,
} from './groups.js';
export { as1975NailLoad } from './nails.js';
export { as1988StabilityFactor } from './stresses.js';
export { profile };

/** Checks an element or a job to AS 1720.1-1988. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
