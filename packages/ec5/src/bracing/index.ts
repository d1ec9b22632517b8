import { type Bracing, bracing } from '@timbercodes/elements/bracing';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { bracingRules } from './rules.js';

/** Checks bracing to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'bracing', Bracing, Ec5Options> = /* @__PURE__ */ kindChecker(bracing, profilesOf, [
  bracingRules,
]);
