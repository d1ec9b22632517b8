import { beam, type Beam } from '@timbercodes/elements/beam';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { DeflectionOptions } from '../loads/deflection.js';
import { loadsRules } from '../loads/rules.js';
import type { MemberOptions } from '../member/options.js';
import { memberRules } from '../member/rules.js';
import type { BasisOptions } from '../options.js';
import { libraryOf } from '../profile.js';
import { beamRules, type BeamOptions } from './rules.js';

/** Checks beams to the CIB code, and carries nothing else. */
export const check: Check<
  WrittenElement<'beam', Beam, BasisOptions & MemberOptions & DeflectionOptions & BeamOptions>
> = /* @__PURE__ */ checker(() =>
  libraryOf([beam], (variant) => [memberRules(variant), loadsRules(variant), beamRules(variant)]),
);
