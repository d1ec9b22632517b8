import type { AnnexOptions } from './annex-options.js';
import type { BeamOptions } from './beam/rules.js';
import type { FireOptions } from './fire/combinations.js';
import type { FrameOptions } from './frame/rules.js';
import type { JointOptions } from './joint/options.js';
import type { LoadOptions } from './loads/options.js';
import type { MemberOptions } from './member/options.js';

/** The `options` that Eurocode 5 reads. */
export type Ec5Options = AnnexOptions &
  FrameOptions &
  JointOptions &
  MemberOptions &
  LoadOptions &
  BeamOptions &
  FireOptions;
