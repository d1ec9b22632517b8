import type { BeamOptions } from './beam/rules.js';
import type { JointOptions } from './joint/options.js';
import type { LoadOptions } from './loads/options.js';
import type { MemberOptions } from './member/options.js';

/** Every option of the NDS. */
export type NdsOptions = MemberOptions & LoadOptions & BeamOptions & JointOptions;
