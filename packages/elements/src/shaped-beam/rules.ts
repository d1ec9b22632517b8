import type { Term } from '@timbercodes/calc';
import type { Context, Subject, Verdict } from '@timbercodes/profile';
import type { Piece, State } from '../member/index.js';

/** The top edge, where it is sawn across the grain. */
export interface SawnEdge {
  readonly angle: Term;
  readonly stress: 'compression' | 'tension';
  /** The deepest section, which stands for the beam in lateral buckling. */
  readonly deepest: Piece;
}

/** The middle of a symmetric beam. Double tapered: no `curve`. Curved: no `slope`. Pitched cambered: both. */
export interface ApexZone {
  readonly b: Term;
  readonly h: Term;
  readonly slope?: Term;
  readonly curve?: { readonly radius: Term; readonly legSlope: Term; readonly lamination: Term };
  readonly beamVolume: Term;
  /** Every load but self-weight is uniform over the span. */
  readonly uniformLoad: boolean;
}

/** One section in one state. Demands are magnitudes. A method that is left out stands for a check that the code does not ask for. */
export interface ShapedResistance {
  taperedEdge(M: Term, edge: SawnEdge): Verdict;
  /** Where a beam of varying depth is weaker in shear than a straight one. */
  taperedShear?(V: Term): Verdict;
  apexBending(M: Term, apex: ApexZone): Verdict;
  /** Under a moment that straightens the beam. */
  tensionAcross(M: Term, apex: ApexZone): Verdict;
  shearWithTension?(V: Term, M: Term, apex: ApexZone): Verdict;
}

/** What a code supplies for tapered and curved beams, beyond its rules for members and loads. */
export interface ShapedBeamRules {
  /** Whether deflection includes shear where the element does not say. */
  readonly shearDeformation: boolean;
  /** Whether the code asks for checks at this apex. */
  checksApex(apex: ApexZone, context: Context): boolean;
  design(section: Piece, state: State, context: Context): ShapedResistance;
}

export const shapedBeams: Subject<ShapedBeamRules> = { name: 'tapered and curved beams' };
