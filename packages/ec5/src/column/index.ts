import { type Column, column } from '@timbercodes/elements/column';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks columns to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'column', Column, Ec5Options> = /* @__PURE__ */ kindChecker(column, profilesOf, [
  memberRules,
  loadsRules,
  fireRules,
]);
