import type { DeflectionOptions } from '@timbercodes/elements/loads';
import type { BasisOptions } from './basis-options.js';
import type { BeamOptions } from './beam/rules.js';
import type { JointOptions } from './joint/options.js';
import type { MemberOptions } from './member/options.js';

/** The `options` that the CIB code reads. */
export type CibOptions = BasisOptions & MemberOptions & DeflectionOptions & BeamOptions & JointOptions;
