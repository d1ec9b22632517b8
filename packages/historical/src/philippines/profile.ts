import type { CodeProfile } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { durations, philippinesStresses } from './stresses.js';

/** Chapter 3 of the Philippine building code, on your own allowable stresses for ten years of load in dry service. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'philippines',
  name: 'Philippine building code',
  edition: 'Building Code of the Philippines, chapter 3 (undated)',
  stresses: philippinesStresses,
  factors: ['CD', 'CM'],
  loading: { durations },
});
