import { type WebbedBeam, webbedBeam } from '@timbercodes/elements/webbed-beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { beamRules } from '../beam/rules.js';
import { builtUpRules } from '../built-up/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks thin-webbed beams to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'webbed-beam', WebbedBeam, CibOptions> = /* @__PURE__ */ kindChecker(
  webbedBeam,
  profilesOf,
  [builtUpRules, memberRules, loadsRules, beamRules],
);
