import { type Frame, frame } from '@timbercodes/elements/frame';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { frameRules } from './rules.js';

/** Checks frames and trusses to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'frame', Frame, Ec5Options> = /* @__PURE__ */ kindChecker(frame, profilesOf, [
  frameRules,
  memberRules,
  loadsRules,
]);
