import { member, type Member } from '@timbercodes/elements/member';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { TimberOptions } from '../options.js';
import type { MemberOptions } from './options.js';
import { libraryOf } from '../profile.js';
import { memberRules } from './rules.js';

/** Checks members to AS 1720.1, and carries nothing else. */
export const check: Check<WrittenElement<'member', Member, TimberOptions & MemberOptions>> = /* @__PURE__ */ checker(
  () => libraryOf([member], () => [memberRules()]),
);
