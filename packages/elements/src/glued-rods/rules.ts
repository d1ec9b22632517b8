import type { Term } from '@timbercodes/calc';
import type { Adhesive, RodProposal } from '@timbercodes/connections';
import type { Context, Subject } from '@timbercodes/profile';
import type { JointResistance, JointVerdict } from '../joint/index.js';
import type { Piece } from '../member/index.js';

/** Like steel rods glued into one member. Terms are in N, mm and rad; what the job leaves out is absent. */
export interface RodGroup {
  readonly piece: Piece;
  readonly duration: string | undefined;
  readonly method: RodProposal;
  readonly count: Term;
  /** Outer diameter, diameter of the hole, and glued length. */
  readonly d: Term;
  readonly hole: Term;
  readonly la: Term;
  /** The area in tension. */
  readonly area: Term;
  readonly fy: Term;
  readonly fu?: Term;
  /** Else a ribbed bar. */
  readonly threaded: boolean;
  readonly adhesive?: Adhesive;
  /** Between the rods and the grain. */
  readonly angle: Term;
  /** Between the rods, and from a rod to an edge; of centres. */
  readonly spacing?: Term;
  readonly edge?: Term;
  /** On all the rods together. `axial` is above zero in tension; the others are magnitudes. */
  readonly forces: { readonly axial?: Term; readonly lateral?: Term; readonly shear?: Term };
}

/** Rods under one code. Demands are magnitudes. A method returns nothing where the check does not arise. */
export interface RodResistance extends Pick<JointResistance, 'lateral' | 'withdrawal' | 'combined' | 'distances'> {
  /** Of the timber at the ends of rods along the grain. */
  tension(force: Term): JointVerdict | undefined;
  /** Of the timber, by rods at an angle to the grain. */
  splitting(force: Term): JointVerdict | undefined;
  /** The axial slip modulus of all the rods in service, in N/mm. */
  slip(): Term | undefined;
}

/** What a code supplies for glued-in rods. */
export interface GluedRodRules {
  design(rods: RodGroup, context: Context): RodResistance;
}

export const rodsGluedIn: Subject<GluedRodRules> = { name: 'glued-in rods' };
