import { type FireSeparation, fireSeparation } from '@timbercodes/elements/fire-separation';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { fireSeparationRules } from './rules.js';

/** Checks walls and floors that separate a fire to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'fire-separation', FireSeparation, Ec5Options> = /* @__PURE__ */ kindChecker(
  fireSeparation,
  profilesOf,
  [fireSeparationRules],
);
