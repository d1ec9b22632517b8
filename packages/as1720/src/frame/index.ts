import { type Frame, frame } from '@timbercodes/elements/frame';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { As1720Options } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks frames and trusses to AS 1720.1, and carries no other kind of element. */
export const check: KindCheck<'frame', Frame, As1720Options> = /* @__PURE__ */ kindChecker(frame, profilesOf, [
  memberRules,
  loadsRules,
]);
