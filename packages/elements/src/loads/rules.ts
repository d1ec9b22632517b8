import type { Term } from '@timbercodes/calc';
import type { Context, Subject } from '@timbercodes/profile';
import type { Piece } from '../member/index.js';

/** The six standard load cases. A case of the user's own behaves as one of them. */
export type LoadType = 'dead' | 'floor' | 'storage' | 'roof' | 'snow' | 'wind';

/** A load case that acts on the element. Several may have one type; those handed over together may act together. */
export interface LoadCase {
  readonly name: string;
  readonly type: LoadType;
  /** The user's own duration, in the code's terms, in place of that of the type. */
  readonly duration?: string;
  /** The user's own combination, frequent and quasi-permanent factors (AS/NZS 1170.0: psi_c, psi_s, psi_l). */
  readonly psi0?: number;
  readonly psi1?: number;
  readonly psi2?: number;
  /** Whether it holds a point load. */
  readonly concentrated: boolean;
}

/** One case in a combination. */
export interface Factored {
  readonly loadCase: LoadCase;
  /** Positive. Its symbol is free: the element renames it after the case. */
  readonly factor: Term;
  /** Where the case's point loads take another factor than its distributed loads. */
  readonly pointFactor?: Term;
}

/** A sum of factored cases. The element names it from them, and drops repeats. */
export interface Combination {
  readonly cases: readonly Factored[];
  /** In the terms that the code's member rules read from `State.duration`. */
  readonly duration: string;
  readonly clause: string;
}

/** One limit on deflection. Each sum's factors hold creep: they multiply the elastic deflections of the cases. */
export interface DeflectionCriterion {
  /** Its key in `options.deflectionLimits`. */
  readonly id: string;
  /** In words: `final, with creep`. */
  readonly name: string;
  readonly clause: string;
  /** The limit is the span over this; on a cantilever, twice its length over this. */
  readonly spanOver: Term;
  /** The worst of these counts. A criterion with none is passed over. */
  readonly sums: readonly (readonly Factored[])[];
  /** Whether the element's `camber` is taken off a downward deflection. */
  readonly lessCamber?: boolean;
}

/** What a code supplies for elements with unfactored loads: beams, columns, frames. */
export interface LoadRules {
  /** Every combination for strength, each with its own duration. */
  combinations(cases: readonly LoadCase[], context: Context): readonly Combination[];
  /** The duration of a combination that the user gives outright without one: that of the shortest of these cases. */
  durationOf(cases: readonly LoadCase[], context: Context): string;
  /** For self-weight, in kg/m3. Where it is a `default` leaf, the element warns under uplift. */
  meanDensity(piece: Piece, context: Context): Term;
  /** The moduli for analysis and elastic deflection. `G` is asked for only where shear deformation counts. */
  stiffness(piece: Piece, context: Context): { readonly E: Term; readonly G: () => Term };
  deflection(piece: Piece, cases: readonly LoadCase[], context: Context): readonly DeflectionCriterion[];
}

export const loads: Subject<LoadRules> = { name: 'load combinations' };
