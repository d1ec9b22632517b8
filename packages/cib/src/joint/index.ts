import { joint, type Joint } from '@timbercodes/elements/joint';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { BasisOptions } from '../options.js';
import type { JointOptions } from './options.js';
import { libraryOf } from '../profile.js';
import { jointRules } from './rules.js';

/** Checks joints to the CIB code, and carries nothing else. */
export const check: Check<WrittenElement<'joint', Joint, BasisOptions & JointOptions>> = /* @__PURE__ */ checker(() =>
  libraryOf([joint], (variant) => [jointRules(variant)]),
);
