import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export { philippinesJointGroup } from './joint-group.js';
export { profile };

/** Checks an element or a job to the Philippine building code. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
