import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export { junacAllowableStresses, type JunacClearWood, junacGroup } from './clear-wood.js';
export { junacTransitionSlenderness } from './stresses.js';
export { profile };

/** Checks an element or a job to the Andean Pact's handbook of 1982. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
