import { type JointedBeam, jointedBeam } from '@timbercodes/elements/jointed-beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { beamRules } from '../beam/rules.js';
import { builtUpRules } from '../built-up/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks mechanically jointed beams to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'jointed-beam', JointedBeam, Ec5Options> = /* @__PURE__ */ kindChecker(
  jointedBeam,
  profilesOf,
  [builtUpRules, memberRules, loadsRules, beamRules],
);
