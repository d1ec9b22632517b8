import { type Annotation, asTerm, constant, convert, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { inch, inInches } from '../us-units.js';
import type { Product } from './design-value.js';

export const aboutRepetition: Annotation = { label: 'repetitive member factor', clause: 'NDS 4.3.9', role: 'system' };

/** C_r (4.3.9, 8.3.7) of three or more members at most 24 in apart, joined by sheathing. */
export function repetitiveMemberFactor(product: Product): Term {
  if (product === 'lumber') return constant('C_r', 1.15, 'repetitive lumber, up to 4 in thick', aboutRepetition);
  if (product !== 'scl') return constant('C_r', 1, 'timbers and glulam take none', aboutRepetition);
  return constant('C_r', 1.04, 'repetitive structural composite lumber', aboutRepetition).cite('NDS 8.3.7');
}

const aboutBearingArea: Annotation = { label: 'bearing area factor', clause: 'NDS 3.10.4', role: 'geometry' };
const shortAndInner: Annotation = {
  label: 'bearing area factor',
  clause: 'NDS 3.10.4',
  role: 'geometry',
  condition: 'under 6 in long, and 3 in or more from the end',
};

/** C_b (3.10.4) of a bearing of this length, with `end` mm of wood beyond it. */
export function bearingAreaFactor(length: Value, end: number): Term {
  const lb = asTerm(length, 'l_b', 'mm');
  if (inInches(end) < 3) return constant('C_b', 1, 'a bearing within 3 in of the end', aboutBearingArea);
  if (inInches(lb.value) >= 6) return constant('C_b', 1, 'a bearing 6 in long or more', aboutBearingArea);
  const extra = constant('l_0', 0.375 * inch, 'added length, 3/8 in', { unit: 'mm' });
  return term('C_b', shortAndInner)`(${lb} + ${extra}) / ${lb}`;
}

export const aboutBucklingStiffness: Annotation = {
  label: 'buckling stiffness factor',
  clause: 'NDS 4.4.2',
  role: 'stability',
};

/** A truss chord in compression, in mm and MPa. */
export interface SheathedChord {
  readonly effectiveLength: Value;
  /** The reference modulus. */
  readonly E: Value;
  /** `visual` if left out. */
  readonly grading?: 'visual' | 'MEL' | 'MSR';
  /** Whether the wood was seasoned when the sheathing was nailed on; true if left out. */
  readonly seasoned?: boolean;
}

/** C_T (4.4.2) on Emin, for dry chords of 2x4 or less with 3/8 in sheathing nailed to the narrow face. */
export function bucklingStiffnessFactor({ effectiveLength, E, grading = 'visual', seasoned }: SheathedChord): Term {
  const le = convert(asTerm(effectiveLength, 'l_e', 'mm'), 'in');
  const modulus = convert(asTerm(E, 'E', 'MPa'), 'psi');
  const KM = seasoned === false ? constant('K_M', 1200, 'sheathed unseasoned') : constant('K_M', 2300, 'seasoned');
  const KT = constant('K_T', { visual: 0.59, MEL: 0.75, MSR: 0.82 }[grading], `${grading} grading`);
  return term('C_T', { ...aboutBucklingStiffness, empirical: true })`1 + ${KM} * min(${le}, 96) / (${KT} * ${modulus})`;
}

/**
 * C_c (5.3.8) on Fb of curved glulam, by the thickness of a lamination and the inner radius. Their ratio is at most
 * 1/125, or 1/100 for hardwoods and Southern Pine (`pliable`).
 */
export function curvatureFactor(lamination: Value, radius: Value, pliable = false): Term {
  const t = asTerm(lamination, 't', 'mm');
  const R = asTerm(radius, 'R', 'mm');
  const least = pliable ? 100 : 125;
  if (!(R.value / t.value >= least - 1e-9)) {
    const found = Number((R.value / t.value).toPrecision(4));
    throw new InputError('radius', `The radius is ${found} laminations; NDS 5.3.8 needs at least ${least}.`);
  }
  const about: Annotation = { label: 'curvature factor', clause: 'NDS 5.3.8', role: 'geometry', unverified: true };
  return term('C_c', about)`1 - 2000 * (${t} / ${R})^2`;
}
