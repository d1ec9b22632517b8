import { type Diaphragm, diaphragm } from '@timbercodes/elements/diaphragm';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { diaphragmRules } from './rules.js';

/** Checks diaphragms to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'diaphragm', Diaphragm, Ec5Options> = /* @__PURE__ */ kindChecker(diaphragm, profilesOf, [
  diaphragmRules,
]);
