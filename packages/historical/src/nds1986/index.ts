import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export {
  type Nds1986AllowableStresses,
  nds1986AllowableStresses,
  type Nds1986ClearWood,
  nds1986LowerModulus,
  nds1986StrengthRatios,
} from './clear-wood.js';
export { profile };

/** Checks an element or a job to the NDS of 1986. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
