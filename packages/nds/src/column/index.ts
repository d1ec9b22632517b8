import { type Column, column } from '@timbercodes/elements/column';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { NdsOptions } from '../options.js';
import { profilesOf } from '../profile.js';

/** Checks columns to the NDS, and carries no other kind of element. */
export const check: KindCheck<'column', Column, NdsOptions> = /* @__PURE__ */ kindChecker(column, profilesOf, [
  memberRules,
  loadsRules,
  fireRules,
]);
