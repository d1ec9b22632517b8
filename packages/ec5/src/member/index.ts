import { type Member, member } from '@timbercodes/elements/member';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { angledBearingRules } from '../angled-bearing/rules.js';
import { fireRules } from '../fire/rules.js';
import type { Ec5Options } from '../options.js';
import { platedBearingRules } from '../plated-bearing/rules.js';
import { profilesOf } from '../profile.js';
import { torsionRules } from '../torsion/rules.js';
import { memberRules } from './rules.js';

/** Checks members to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'member', Member, Ec5Options> = /* @__PURE__ */ kindChecker(member, profilesOf, [
  memberRules,
  angledBearingRules,
  platedBearingRules,
  torsionRules,
  fireRules,
]);
