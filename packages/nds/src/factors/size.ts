import { type Annotation, asTerm, constant, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import { foot, inch } from '../us-units.js';

/** The nominal size of lumber in inches: 2x10 is `{ thickness: 2, width: 10 }`. */
export interface NominalSize {
  readonly thickness: number;
  readonly width: number;
}

/** The design values that depend on the size of sawn wood. */
export type SizedValue = 'Fb' | 'Ft' | 'Fc';

export const aboutSize: Annotation = { label: 'size factor', clause: 'NDS 4.3.6', role: 'size' };
export const aboutFlatUse: Annotation = { label: 'flat use factor', clause: 'NDS 4.3.7', role: 'size' };
export const aboutVolume: Annotation = { label: 'volume factor', clause: 'NDS 5.3.6', role: 'size' };

// NDS Supplement Table 4A, grades Select Structural to No.3.
const structuralGrades = [
  { upTo: 4, Fb: 1.5, thickFb: 1.5, Ft: 1.5, Fc: 1.15 },
  { upTo: 5, Fb: 1.4, thickFb: 1.4, Ft: 1.4, Fc: 1.1 },
  { upTo: 6, Fb: 1.3, thickFb: 1.3, Ft: 1.3, Fc: 1.1 },
  { upTo: 8, Fb: 1.2, thickFb: 1.3, Ft: 1.2, Fc: 1.05 },
  { upTo: 10, Fb: 1.1, thickFb: 1.2, Ft: 1.1, Fc: 1 },
  { upTo: 12, Fb: 1, thickFb: 1.1, Ft: 1, Fc: 1 },
];
const widest = { Fb: 0.9, thickFb: 1, Ft: 0.9, Fc: 0.9 };

function tableFactor(value: SizedValue, { thickness, width }: NominalSize, grade: string | undefined): number {
  if (grade === 'Construction' || grade === 'Standard') return 1;
  if (grade === 'Utility') return width >= 4 ? 1 : value === 'Fc' ? 0.6 : 0.4;
  if (grade === 'Stud' && width <= 6) return width > 4 ? 1 : value === 'Fc' ? 1.05 : 1.1;
  const row = structuralGrades.find(({ upTo }) => width <= upTo) ?? widest;
  return value === 'Fb' && thickness >= 4 ? row.thickFb : row[value];
}

/** C_F of lumber (Supplement Table 4A). `grade` matters for Stud, Construction, Standard and Utility. */
export function sizeFactor(value: SizedValue, size: NominalSize, grade?: string): Term {
  const source = `NDS Supplement Table 4A, ${value} of ${size.thickness}x${size.width}${grade ? ` ${grade}` : ''}`;
  return tabulated('C_F', tableFactor(value, size, grade), source, aboutSize);
}

/** C_F of Southern Pine lumber (Supplement Table 4B), whose values go by width already. */
export function southernPineSizeFactor(value: SizedValue, { thickness, width }: NominalSize): Term {
  const thick = value === 'Fb' && thickness >= 4 && width >= 8;
  const factor = width > 12 ? (thick ? 0.99 : 0.9) : thick ? 1.1 : 1;
  return tabulated('C_F', factor, `NDS Supplement Table 4B, ${value} of ${thickness}x${width}`, aboutSize);
}

const length = { unit: 'mm' };
const referenceDepth = /* @__PURE__ */ constant('d_0', 304.8, 'reference depth, 12 in', length);

/** C_F on Fb of sawn timbers (4.3.6.2), by the real depth. */
export function timberSizeFactor(depth: Value): Term {
  return term('C_F', aboutSize)`min(1, (${referenceDepth} / ${asTerm(depth, 'd', 'mm')})^(1 / 9))`;
}

/** C_fu of lumber bent about its weak axis (Supplement Tables 4A to 4C). */
export function flatUseFactor({ thickness, width }: NominalSize): Term {
  const thin = width >= 10 ? 1.2 : width >= 6 ? 1.15 : width >= 4 ? 1.1 : 1;
  const thick = width >= 10 ? 1.1 : width >= 5 ? 1.05 : 1;
  const source = `NDS Supplement Table 4A, ${thickness}x${width} used flat`;
  return tabulated('C_fu', thickness >= 4 ? thick : thin, source, aboutFlatUse);
}

/** C_fu of Beams and Stringers loaded on the wide face (Supplement Table 4D). Dense grades follow their parent. */
export function timberFlatUseFactor(value: 'Fb' | 'E' | 'Emin', grade: string): Term {
  const first = grade.includes('No.1');
  const factor = value !== 'Fb' ? (first ? 0.9 : 1) : first ? 0.74 : grade.includes('SS') ? 0.86 : 1;
  const source = `NDS Supplement Table 4D, ${value} of ${grade} Beams and Stringers about the weak axis`;
  return tabulated('C_fu', factor, source, aboutFlatUse);
}

const aboutGlulamFlatUse: Annotation = { label: 'flat use factor', clause: 'NDS 5.3.7', role: 'size' };

/** C_fu of glulam loaded along the wide faces of its laminations (5.3.7), by their width. */
export function glulamFlatUseFactor(width: Value): Term {
  const b = asTerm(width, 'b', 'mm');
  return term('C_fu', aboutGlulamFlatUse)`min(1.19, max(1, (${referenceDepth} / ${b})^(1 / 9)))`;
}

/** What the volume factor of glulam depends on, in mm. */
export interface GlulamVolume {
  /** Between points of zero moment. */
  readonly length: Value;
  readonly depth: Value;
  readonly width: Value;
  readonly southernPine?: boolean;
}

/** C_V of glulam bent about its x-x axis (5.3.6). The lesser of it and C_L applies, never both. */
export function volumeFactor(member: GlulamVolume): Term {
  const L = asTerm(member.length, 'L', 'mm');
  const d = asTerm(member.depth, 'd', 'mm');
  const b = asTerm(member.width, 'b', 'mm');
  const L0 = constant('L_0', 21 * foot, 'reference length, 21 ft', length);
  const b0 = constant('b_0', 5.125 * inch, 'reference width, 5.125 in', length);
  const widestPiece = constant('b_max', 10.75 * inch, 'greatest width that counts, 10.75 in', length);
  const x = member.southernPine ? constant('x', 20, 'Southern Pine') : constant('x', 10, 'not Southern Pine');
  return term('C_V', aboutVolume)`
    min(1, ((${L0} / ${L}) * (${referenceDepth} / ${d}) * (${b0} / min(${b}, ${widestPiece})))^(1 / ${x}))`;
}

const aboutCompositeVolume: Annotation = { label: 'volume factor', clause: 'NDS 8.3.6', role: 'size' };

/** C_V of structural composite lumber (8.3.6), with the maker's exponent. Without one: 1/7, and at most 1. */
export function compositeVolumeFactor(depth: Value, exponent?: Value): Term {
  const d = asTerm(depth, 'd', 'mm');
  return exponent === undefined
    ? term('C_V', aboutCompositeVolume)`min(1, (${referenceDepth} / ${d})^(1 / 7))`
    : term('C_V', aboutCompositeVolume)`(${referenceDepth} / ${d})^${asTerm(exponent, 'n')}`;
}
