import { type Frame, frame } from '@timbercodes/elements/frame';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks frames and trusses to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'frame', Frame, CibOptions> = /* @__PURE__ */ kindChecker(frame, profilesOf, [
  memberRules,
  loadsRules,
]);
