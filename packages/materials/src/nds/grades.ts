import type { Grade } from '../material.js';

/** Reference design values in psi, as printed. */
export interface NdsValues {
  readonly Fb: number;
  readonly Ft: number;
  readonly Fv: number;
  readonly FcPerp: number;
  readonly Fc: number;
  readonly E: number;
  readonly Emin: number;
}

/** In psi. `Fb` is Fbx+, `FcPerp` that of the tension face, and `Fv`, `E` and `Emin` are about the strong axis. */
export interface NdsGlulamValues extends NdsValues {
  readonly FbNegative: number;
  readonly FcPerpCompressionFace: number;
  readonly Fby: number;
  readonly FcPerpY: number;
  readonly Fvy: number;
  readonly Ey: number;
  readonly EminY: number;
}

/** The values in MPa under their common names, and in `psi` as printed. */
export interface NdsRow<Values extends NdsValues = NdsValues> extends Grade {
  readonly fm: number;
  readonly ft0: number;
  readonly fv: number;
  readonly fc90: number;
  readonly fc0: number;
  readonly E: number;
  readonly E05: number;
  readonly specificGravity: number;
  readonly psi: Values;
  readonly source: string;
}

export interface SawnGrade extends NdsRow {
  /** The short name: `DF-L`, `Hem-Fir (N)`, `SP`. */
  readonly species: string;
  /** As printed: `SS`, `No.1 & Btr`, `No.2 Dense`, `Stud`, `2100f-1.8E`. */
  readonly grade: string;
}

/** Visually graded lumber. A Stud of Table 4A that is 8 in or wider has the `grade` and the values of No.3. */
export interface NdsLumber extends SawnGrade {
  readonly family: 'nds-lumber';
  /** 4B is Southern Pine, whose rows go by width. */
  readonly table: '4A' | '4B';
  /** Of Table 4B: the nominal widths in inches for which the row holds. */
  readonly widths?: readonly [from: number, to: number];
}

/** Machine stress rated lumber, Table 4C. */
export interface NdsMsr extends SawnGrade {
  readonly family: 'nds-msr';
}

/** Timbers of 5x5 and larger, Table 4D. */
export interface NdsTimber extends SawnGrade {
  readonly family: 'nds-timber';
  readonly class: 'B&S' | 'P&T' | 'any';
}

/** Glulam, Tables 5A and 5B. */
export interface NdsGlulam extends NdsRow<NdsGlulamValues> {
  readonly family: 'nds-glulam';
  readonly table: '5A' | '5B';
  /** `any` for a stress class. */
  readonly species: 'DF' | 'HF' | 'SP' | 'any';
}

/** Structural composite lumber: a maker's values, on edge. */
export interface NdsScl extends NdsRow {
  readonly family: 'nds-scl';
  readonly depthExponent: number;
}

/** A species alone, which has no strengths: it serves for a layer of a joint. */
export interface NdsSpecies extends Grade {
  readonly family: 'nds-species';
  readonly specificGravity: number;
}

/** A row of any of the NDS catalogues. */
export type NdsGrade = NdsLumber | NdsMsr | NdsTimber | NdsGlulam | NdsScl | NdsSpecies;

/** Whether this is visually graded lumber of Table 4A or 4B. */
export const isNdsLumber = (grade: Grade | undefined): grade is NdsLumber => grade?.family === 'nds-lumber';

/** Whether this is machine stress rated lumber. */
export const isNdsMsr = (grade: Grade | undefined): grade is NdsMsr => grade?.family === 'nds-msr';

/** Whether this is a timber of Table 4D. */
export const isNdsTimber = (grade: Grade | undefined): grade is NdsTimber => grade?.family === 'nds-timber';

/** Whether this is glulam of Table 5A or 5B. */
export const isNdsGlulam = (grade: Grade | undefined): grade is NdsGlulam => grade?.family === 'nds-glulam';

/** Whether this is structural composite lumber. */
export const isNdsScl = (grade: Grade | undefined): grade is NdsScl => grade?.family === 'nds-scl';

/** Whether this is a species without a grade. */
export const isNdsSpecies = (grade: Grade | undefined): grade is NdsSpecies => grade?.family === 'nds-species';
