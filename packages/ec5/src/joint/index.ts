import { joint, type Joint } from '@timbercodes/elements/joint';
import { type Check, checker, type WrittenElement } from '@timbercodes/profile';
import type { AnnexOptions } from '../annex-options.js';
import { memberRules } from '../member/rules.js';
import { libraryOf } from '../profile.js';
import type { JointOptions } from './options.js';
import { jointRules } from './rules.js';

export {
  type LateralMode,
  type PlateArrangement,
  type RopeEffect,
  steelToTimberModes,
  timberToTimberModes,
} from './failure-modes.js';
export { type DistanceQuery, leastDistances } from './least-distances.js';

/** Checks joints to Eurocode 5. It carries the rules for members too, for the shear within a group under moment. */
export const check: Check<WrittenElement<'joint', Joint, AnnexOptions & JointOptions>> = /* @__PURE__ */ checker(() =>
  libraryOf([joint], (annex) => [jointRules(annex), memberRules(annex)]),
);
