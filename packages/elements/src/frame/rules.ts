import type { Term } from '@timbercodes/calc';
import type { Context, Subject, Verdict } from '@timbercodes/profile';
import type { LoadRules } from '../loads/rules.js';

/** What decides whether a frame may be analysed as a simple truss. Lengths are in mm. */
export interface TrussOutline {
  /** It stands with every joint pinned. */
  readonly triangulated: boolean;
  /** Its outline has no re-entrant angle. */
  readonly convex: boolean;
  readonly span: number;
  readonly height: number;
  readonly deepestChord: number;
}

/** Where a continuous chord is checked: in a bay at its end, in one further in, or at a node between two bays. */
export type ChordPlace = 'outer' | 'inner' | 'node';

/** Axial forces from the pin-jointed truss, and moments from each chord as a beam on rigid supports. */
export interface SimplifiedAnalysis {
  /** The share of a chord's moments at its inner nodes that is kept. */
  readonly nodeMoments: number;
  /** The increase of axial forces in compression members and at joints. */
  readonly axialIncrease: Term;
  /** The share of its strength that a joint may use where the truss is loaded at its nodes. */
  readonly jointShare: number;
  /** The buckling length as a share of the bay, from the bending stress over the compressive stress. */
  bucklingShare(place: ChordPlace, stressRatio: number): Term;
}

/** What a code may add for frames. A code without these checks them through its members and loads alone. */
export interface FrameRules {
  /** The share of a joint's stiffness in service that holds for strength. */
  readonly ultimateStiffness: Term;
  /** The code's criteria for deflection, sum for sum, with the creep of joints in place of that of timber. */
  readonly slipDeflection: LoadRules['deflection'];
  /** Nothing unless the job asks for it. Throws an `InputError` where its conditions are not met. */
  simplified(outline: () => TrussOutline, context: Context): SimplifiedAnalysis | undefined;
  /** A member's check in a truss that is loaded at its nodes, under any stricter limit for these. */
  loadedAtNodes<Check extends Verdict & { readonly id: string }>(check: Check, simplified: boolean): Check;
}

export const frames: Subject<FrameRules> = { name: 'plane frames' };
