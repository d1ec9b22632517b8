import { type StressedSkinPanel, stressedSkinPanel } from '@timbercodes/elements/stressed-skin-panel';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { beamRules } from '../beam/rules.js';
import { builtUpRules } from '../built-up/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks stressed-skin panels to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'stressed-skin-panel', StressedSkinPanel, Ec5Options> = /* @__PURE__ */ kindChecker(
  stressedSkinPanel,
  profilesOf,
  [builtUpRules, memberRules, loadsRules, beamRules],
);
