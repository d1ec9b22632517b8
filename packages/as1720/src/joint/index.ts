import { joint, type Joint } from '@timbercodes/elements/joint';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { TimberOptions } from '../options.js';
import type { JointOptions } from './options.js';
import { libraryOf } from '../profile.js';
import { jointRules } from './rules.js';

/** Checks joints to AS 1720.1, and carries nothing else. */
export const check: Check<WrittenElement<'joint', Joint, TimberOptions & JointOptions>> = /* @__PURE__ */ checker(() =>
  libraryOf([joint], () => [jointRules()]),
);
