import type { BeamOptions } from './beam/rules.js';
import type { JointOptions } from './joint/options.js';
import type { LoadOptions } from './loads/options.js';
import type { MemberOptions } from './member/options.js';

/** The `options` that the NDS reads. */
export type NdsOptions = MemberOptions & LoadOptions & BeamOptions & JointOptions;
