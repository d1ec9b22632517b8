import { type Member, member } from '@timbercodes/elements/member';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { angledBearingRules } from '../angled-bearing/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { torsionRules } from '../torsion/rules.js';
import { memberRules } from './rules.js';

/** Checks members to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'member', Member, CibOptions> = /* @__PURE__ */ kindChecker(member, profilesOf, [
  memberRules,
  angledBearingRules,
  torsionRules,
]);
