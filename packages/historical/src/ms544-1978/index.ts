import type { Check } from '@timbercodes/profile';
import { checkerOf, type HistoricalElement } from '../working-stress/profile.js';
import { profile } from './profile.js';

export { ms544PrototypeFactor } from './prototype.js';
export { profile };

/** Checks an element or a job to MS 544:1978. For comparison, not for design. */
export const check: Check<HistoricalElement> = /* @__PURE__ */ checkerOf(profile);
