import { type RoundMember, roundMember } from '@timbercodes/elements/round-member';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { torsionRules } from '../torsion/rules.js';
import { roundMemberRules } from './rules.js';

/** Checks round members to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'round-member', RoundMember, Ec5Options> = /* @__PURE__ */ kindChecker(
  roundMember,
  profilesOf,
  [roundMemberRules, memberRules, torsionRules],
);
