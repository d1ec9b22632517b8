import { type ShapedBeam, shapedBeam } from '@timbercodes/elements/shaped-beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { shapedBeamRules } from './rules.js';

/** Checks tapered and curved beams to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'shaped-beam', ShapedBeam, CibOptions> = /* @__PURE__ */ kindChecker(
  shapedBeam,
  profilesOf,
  [shapedBeamRules, memberRules, loadsRules],
);
