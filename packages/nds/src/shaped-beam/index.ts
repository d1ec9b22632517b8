import { type ShapedBeam, shapedBeam } from '@timbercodes/elements/shaped-beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { NdsOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { shapedBeamRules } from './rules.js';

/** Checks tapered and curved beams to the NDS, and carries no other kind of element. */
export const check: KindCheck<'shaped-beam', ShapedBeam, NdsOptions> = /* @__PURE__ */ kindChecker(
  shapedBeam,
  profilesOf,
  [shapedBeamRules, memberRules, loadsRules],
);
