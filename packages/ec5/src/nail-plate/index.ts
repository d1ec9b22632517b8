import { type NailPlate, nailPlate } from '@timbercodes/elements/nail-plate';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { nailPlateRules } from './rules.js';

/** Checks nail plates to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'nail-plate', NailPlate, Ec5Options> = /* @__PURE__ */ kindChecker(
  nailPlate,
  profilesOf,
  [nailPlateRules],
);
