import { type GluedRods, gluedRods } from '@timbercodes/elements/glued-rods';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { gluedRodsRules } from './rules.js';

/** Checks glued-in rods to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'glued-rods', GluedRods, Ec5Options> = /* @__PURE__ */ kindChecker(
  gluedRods,
  profilesOf,
  [gluedRodsRules],
);
