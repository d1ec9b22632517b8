import { type Column, column } from '@timbercodes/elements/column';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { As1720Options } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks columns to AS 1720.1, and carries no other kind of element. */
export const check: KindCheck<'column', Column, As1720Options> = /* @__PURE__ */ kindChecker(column, profilesOf, [
  memberRules,
  loadsRules,
  fireRules,
]);
