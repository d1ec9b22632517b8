import { profiles as ec5 } from '@timbercodes/ec5';
import { profiles as nds } from '@timbercodes/nds';
import { profiles as as1720 } from '@timbercodes/as1720';
import { profiles as cib } from '@timbercodes/cib';
import { profiles as historical } from '@timbercodes/historical';
import type { CodeProfile } from '@timbercodes/profile';

/** Every code, annex and edition. */
export const profiles: readonly CodeProfile[] = /* @__PURE__ */ [ec5, nds, as1720, cib, historical].flat();
