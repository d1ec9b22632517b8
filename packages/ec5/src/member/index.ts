import { member, type Member } from '@timbercodes/elements/member';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { AnnexOptions } from '../annex-options.js';
import { libraryOf } from '../profile.js';
import type { MemberOptions } from './options.js';
import { memberRules } from './rules.js';

/** Checks members to Eurocode 5, and carries nothing else. */
export const check: Check<WrittenElement<'member', Member, AnnexOptions & MemberOptions>> = /* @__PURE__ */ checker(
  () => libraryOf([member], (annex) => [memberRules(annex)]),
);
