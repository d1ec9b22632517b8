import { type JointedBeam, jointedBeam } from '@timbercodes/elements/jointed-beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { beamRules } from '../beam/rules.js';
import { builtUpRules } from '../built-up/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks mechanically jointed beams to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'jointed-beam', JointedBeam, CibOptions> = /* @__PURE__ */ kindChecker(
  jointedBeam,
  profilesOf,
  [builtUpRules, memberRules, loadsRules, beamRules],
);
