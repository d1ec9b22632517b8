import { profiles as ec5 } from '@timbercodes/ec5';
import { profiles as nds } from '@timbercodes/nds';
import { profiles as historical } from '@timbercodes/historical';
import type { CodeProfile } from '@timbercodes/profile';

/** Every code, annex and edition. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ [ec5, nds, historical].flat();
