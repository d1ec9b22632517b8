import { type Beam, beam } from '@timbercodes/elements/beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { As1720Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { beamRules } from './rules.js';

/** Checks beams to AS 1720.1, and carries no other kind of element. */
export const check: KindCheck<'beam', Beam, As1720Options> = /* @__PURE__ */ kindChecker(beam, profilesOf, [
  beamRules,
  memberRules,
  loadsRules,
  fireRules,
]);
