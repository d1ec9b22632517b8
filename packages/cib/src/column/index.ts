import { type Column, column } from '@timbercodes/elements/column';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { CibOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks columns to the CIB code, and carries no other kind of element. */
export const check: KindCheck<'column', Column, CibOptions> = /* @__PURE__ */ kindChecker(column, profilesOf, [
  memberRules,
  loadsRules,
]);
