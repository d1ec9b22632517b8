import { beam, type Beam } from '@timbercodes/elements/beam';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { DeflectionOptions } from '../loads/deflection.js';
import { loadsRules } from '../loads/rules.js';
import type { MemberOptions } from '../member/options.js';
import { memberRules } from '../member/rules.js';
import type { TimberOptions } from '../options.js';
import { libraryOf } from '../profile.js';
import { beamRules, type BeamOptions } from './rules.js';

/** Checks beams to AS 1720.1, and carries nothing else. */
export const check: Check<
  WrittenElement<'beam', Beam, TimberOptions & MemberOptions & DeflectionOptions & BeamOptions>
> = /* @__PURE__ */ checker(() => libraryOf([beam], () => [memberRules(), loadsRules(), beamRules()]));
