import type { Term } from '@timbercodes/calc';
import type { Context, Outcome, Subject } from '@timbercodes/profile';
import type { Notch, Piece } from '../member/index.js';

/** Which downward loads beside a support may be left out of the shear. Distances are from the support's centre. */
export interface ShearRelief {
  readonly clause: string;
  /** Distributed load nearer than this is left out. */
  readonly distributed: number;
  /** The share, from 0 to 1, that still counts of a point load at this distance. */
  pointShare(distance: number): number;
  readonly unverified?: boolean;
  /** `pointShare` alone rests on memory. */
  readonly pointsUnverified?: boolean;
}

/** A floor of like joists. `along` and `across` are its bending stiffnesses for each mm of width; `EI` is one joist's. */
export interface Floor extends Readonly<Record<'width' | 'spacing' | 'mass' | 'EI' | 'along' | 'across', Term>> {
  readonly spans: readonly {
    readonly name: string;
    readonly length: Term;
    readonly continuity: 'simple' | 'end' | 'inner';
  }[];
  readonly strutting: boolean;
  readonly thinWebbed: boolean;
}

/** What a code supplies for beams, beyond its rules for members and loads. */
export interface BeamRules {
  /** Whether the analysis includes shear deformation, given the element's `shearDeformation`. */
  shearDeformation(asked: boolean | undefined, context: Context, piece: Piece): boolean;
  /** Nothing where the full shear counts. It is never applied to a support that the combination lifts. */
  shearRelief(
    piece: Piece,
    support: { readonly bearingLength?: Term; readonly notch?: Notch },
    context: Context,
  ): ShearRelief | undefined;
  /** Left out, a floor that the job describes is not checked. */
  readonly vibration?: 'not required' | ((floor: Floor, context: Context) => Omit<Outcome, 'id'>);
}

export const beams: Subject<BeamRules> = { name: 'beams' };
