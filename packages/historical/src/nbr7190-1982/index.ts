import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export { nbr7190AllowableStresses, type Nbr7190ClearWood } from './clear-wood.js';
export { nbr7190TransitionSlenderness } from './stresses.js';
export { profile };

/** Checks an element or a job to NBR 7190:1982. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
