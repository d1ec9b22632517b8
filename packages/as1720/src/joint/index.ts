import { type Joint, joint } from '@timbercodes/elements/joint';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { memberRules } from '../member/rules.js';
import type { As1720Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { jointRules } from './rules.js';

/** Checks joints to AS 1720.1, and carries no other kind of element. */
export const check: KindCheck<'joint', Joint, As1720Options> = /* @__PURE__ */ kindChecker(joint, profilesOf, [
  jointRules,
  memberRules,
  fireRules,
]);
