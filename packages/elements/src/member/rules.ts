import type { Term } from '@timbercodes/calc';
import type { Material } from '@timbercodes/materials';
import type { Context, Subject, Verdict } from '@timbercodes/profile';

/** A straight rectangular member, whichever element it belongs to. Terms are in N and mm, with their sources. */
export interface Piece {
  readonly material: Material;
  /** Breadth and depth of one ply. `My` bends the depth. */
  readonly b: Term;
  readonly h: Term;
  /** Only where there is more than one. */
  readonly plies?: Term;
  readonly plyFastening: 'nailed' | 'bolted';
  /** Of all plies together: area, and section moduli for `My` and `Mz`. */
  readonly A: Term;
  readonly Wy: Term;
  readonly Wz: Term;
  /** The area for tension: `netArea`, else `A`. */
  readonly netArea: Term;
  /** As typed: `dry`, `humid`, `wet` or the code's own term. The code reads it, and refuses what it does not know. */
  readonly service: string;
  /** Sustained, in °C. */
  readonly temperature?: number;
  readonly green?: boolean;
  /** Of a member whose parts creep differently: the deflection that creep adds under permanent load, over the elastic one. */
  readonly creep?: Term;
  readonly loadSharing: boolean;
  readonly spacing?: Term;
}

/** The loading of a span that is held sideways at its supports alone; `other` in every other case. */
export type Loading = 'uniform' | 'midspan-point' | 'cantilever-uniform' | 'cantilever-tip' | 'other';

/** What holds a member against lateral buckling, for one sense of the moment. */
export interface LateralRestraint {
  /** `length.lateral`: the code's own effective length, which wins over all that follows. */
  readonly effectiveLength?: Term;
  /** The edge that the restraints hold; `compression` also where both are held. */
  readonly heldEdge: 'compression' | 'tension';
  /** The distance between the restraints of that edge, at most the span of a beam. */
  readonly spacing: Term | 'continuous';
  readonly loading: Loading;
}

/** Where and how a piece is loaded. A beam asks once for each span, sense of the moment and duration. */
export interface State {
  /** The `duration` as typed, or that of a load combination. Only a member may leave it out. */
  readonly duration: string | undefined;
  /** The span being checked, or a member's `span`. */
  readonly span?: Term;
  /** At a support, the span beyond it, where that is shorter than `span`. */
  readonly shorterNeighbour?: Term;
  /** `My` is negative: it stretches the top. */
  readonly hogging: boolean;
  /** Effective lengths for buckling about each axis; one left out is braced. */
  readonly lengthY?: Term;
  readonly lengthZ?: Term;
  /** What braces it about z holds one edge alone, about which it can still twist. */
  readonly oneEdgeHeld?: boolean;
  readonly lateral: LateralRestraint;
}

/** A notch at a support. */
export interface Notch {
  /** What is cut away, and what is left. */
  readonly depth: Term;
  readonly remaining: Term;
  readonly face: 'supported' | 'opposite';
  /** From the reaction to the corner. */
  readonly x?: Term;
  /** Run over rise. */
  readonly slope: Term;
  /** Its reach past the support's inner edge. */
  readonly length?: Term;
}

/** The contact of a bearing across the grain. */
export interface Contact {
  readonly length: Term;
  /** Of all plies. */
  readonly width: Term;
  /** Timber beyond the contact on its shorter side; left out where the job does not say. */
  readonly end?: Term;
  /** Of a beam: a support with span or overhang on both sides, or one at its end. */
  readonly support?: 'inner' | 'end';
  /** Of a beam: clear distance to the nearest other support, and to the nearest point load. */
  readonly toNextSupport?: number;
  readonly toNextLoad?: number;
}

/** Magnitudes; a moment that is zero is left out. At least one is present. */
export interface Moments {
  readonly My?: Term;
  readonly Mz?: Term;
}

/**
 * A piece in one state under one code. Demands are magnitudes. Each capacity is worked out at its first use and then
 * kept, so that many sets of forces cost little. A method throws `NotChecked` where the code cannot answer.
 *
 * Until a verdict has a `reason`, a greater demand never gives a lower utilisation. Only tension may relieve bending, and
 * then the worst case is at the least or the greatest tension. Force tables rely on this to pass over rows.
 */
export interface Resistance {
  tension(N: Term): Verdict;
  compression(N: Term): Verdict;
  /** With both moments, demand and capacity stay those of `My`. */
  bending(moments: Moments): Verdict;
  tensionAndBending(N: Term, moments: Moments): Verdict;
  compressionAndBending(N: Term, moments: Moments): Verdict;
  shear(V: Term, notch?: Notch): Verdict;
  bearing(force: Term, contact: Contact): Verdict;
}

/** What a code supplies for straight members. Beams, columns and frames are checked through it too. */
export interface MemberRules {
  /** Reads and validates what does not depend on the loading, once; the function that it returns is called per state. */
  design(piece: Piece, context: Context): (state: State) => Resistance;
  /** No rule reads `State.hogging`, so a force table may try moments of both senses together. */
  readonly symmetric?: boolean;
  /** No greater demand, not even tension or one past a limit, ever lowers a utilisation, so a force table may drop rows unseen. */
  readonly monotonic?: boolean;
}

export const members: Subject<MemberRules> = { name: 'straight members' };
