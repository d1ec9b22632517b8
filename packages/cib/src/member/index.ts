import { member, type Member } from '@timbercodes/elements/member';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { BasisOptions } from '../options.js';
import type { MemberOptions } from './options.js';
import { libraryOf } from '../profile.js';
import { memberRules } from './rules.js';

/** Checks members to the CIB code, and carries nothing else. */
export const check: Check<WrittenElement<'member', Member, BasisOptions & MemberOptions>> = /* @__PURE__ */ checker(
  () => libraryOf([member], (variant) => [memberRules(variant)]),
);
