import type { Term } from '@timbercodes/calc';
import type { FailureMode } from '@timbercodes/elements/joint';

/** Why the axial capacity of a fastener cannot be worked out, and the field that would help. */
export interface Unknown {
  readonly missing: string;
  readonly path: string;
}

/** The characteristic capacities of one fastener along its axis. */
export interface AxialEnds {
  /** Failures of the timber, at each end. */
  readonly timber: readonly FailureMode[];
  /** The fastener breaks. */
  readonly steel?: FailureMode;
  readonly clause: string;
}

export const unknown = (field: string, missing: string): Unknown => ({ missing, path: field });

export const atPoint = (value: Term): FailureMode => ({ letter: 'point', mechanism: 'withdrawal of the point', value });

export const atHead = (value: Term, mechanism = 'pull-through of the head'): FailureMode => ({
  letter: 'head',
  mechanism,
  value,
});

export const inSteel = (value: Term): FailureMode => ({ letter: 'steel', mechanism: 'tension in the fastener', value });
