import type { DeflectionOptions } from '@timbercodes/elements/loads';
import type { BeamOptions } from './beam/rules.js';
import type { FireOptions } from './fire/options.js';
import type { JointOptions } from './joint/options.js';
import type { MemberOptions } from './member/options.js';
import type { TimberOptions } from './timber-options.js';

/** The `options` that AS 1720.1 reads. */
export type As1720Options = TimberOptions &
  MemberOptions &
  DeflectionOptions &
  BeamOptions &
  JointOptions &
  FireOptions;
