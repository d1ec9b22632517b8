import { type Beam, beam } from '@timbercodes/elements/beam';
import { type KindCheck, kindChecker } from '@timbercodes/profile';
import { fireRules } from '../fire/rules.js';
import { holeRules } from '../hole/rules.js';
import { loadsRules } from '../loads/rules.js';
import { memberRules } from '../member/rules.js';
import type { Ec5Options } from '../options.js';
import { profilesOf } from '../profile.js';
import { beamRules } from './rules.js';

/** Checks beams to Eurocode 5, and carries no other kind of element. */
export const check: KindCheck<'beam', Beam, Ec5Options> = /* @__PURE__ */ kindChecker(beam, profilesOf, [
  beamRules,
  memberRules,
  loadsRules,
  holeRules,
  fireRules,
]);
