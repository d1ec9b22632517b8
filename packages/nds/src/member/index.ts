import { type Member, member } from '@timbercodes/elements/member';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { angledBearingRules } from '../angled-bearing/rules.js';
import { fireRules } from '../fire/rules.js';
import type { NdsOptions } from '../options.js';
import { profilesOf } from '../profile.js';
import { memberRules } from './rules.js';

/** Checks members to the NDS, and carries no other kind of element. */
export const check: KindCheck<'member', Member, NdsOptions> = /* @__PURE__ */ kindChecker(member, profilesOf, [
  memberRules,
  angledBearingRules,
  fireRules,
]);
