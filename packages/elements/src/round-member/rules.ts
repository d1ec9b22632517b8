import type { Term } from '@timbercodes/calc';
import type { Context, Subject } from '@timbercodes/profile';
import type { Piece, Resistance, State } from '../member/index.js';

/**
 * A round member as the rules for rectangles can read it: `b` and `h` are the diameter, and the area and moduli those of
 * the circle. The lengths of its state give a square of that side the slenderness of the circle.
 */
export interface Pole extends Piece {
  /** Shear force over the greatest shear stress. */
  readonly shearArea: Term;
}

/** What a code supplies for round members. */
export interface RoundMemberRules {
  design(pole: Pole, state: State, context: Context): Omit<Resistance, 'bearing'>;
}

export const roundMembers: Subject<RoundMemberRules> = { name: 'round members' };
