import { type Wall, wall } from '@timbercodes/elements/wall';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { wallRules } from './rules.js';

/** Checks walls under racking to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'wall', Wall, Ec5Options> = /* @__PURE__ */ kindChecker(wall, profilesOf, [wallRules]);
