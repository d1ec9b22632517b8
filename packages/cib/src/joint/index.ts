import { type Joint, joint } from '@timbercodes/elements/joint';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { jointRules } from './rules.js';

/** Checks joints to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'joint', Joint, CibOptions> = /* @__PURE__ */ kindChecker(joint, profilesOf, [
  jointRules,
  memberRules,
]);
