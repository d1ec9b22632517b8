import type { Term } from '@timbercodes/calc';
import type { Hole } from '@timbercodes/members/hole';
import type { Context, Subject, Verdict } from '@timbercodes/profile';
import type { Piece } from '../member/index.js';
import type { HoleReinforcement } from './fields.js';

/** A hole in its place. Clear distances are in mm, from its nearer edge. */
export interface Opening extends Hole<Term> {
  /** Its field in the job. */
  readonly path: string;
  readonly reinforcement?: HoleReinforcement;
  readonly toEnd: number;
  readonly toSupport: number;
  readonly toNextHole?: number;
}

/** A hole for one duration, under the magnitudes of shear and moment at one of its edges. */
export type HoleResistance = Readonly<Record<'tension' | 'shear' | 'bending', (V: Term, M: Term) => Verdict>>;

/** What a code supplies for holes in beams. */
export interface HoleRules {
  design(hole: Opening, piece: Piece, context: Context): (duration: string) => HoleResistance;
}

export const holes: Subject<HoleRules> = { name: 'holes in beams' };
