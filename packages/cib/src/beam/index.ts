import { type Beam, beam } from '@timbercodes/elements/beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { beamRules } from './rules.js';

/** Checks beams to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'beam', Beam, CibOptions> = /* @__PURE__ */ kindChecker(beam, profilesOf, [
  beamRules,
  memberRules,
  loadsRules,
]);
