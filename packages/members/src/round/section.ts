import { positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

/** The properties of a solid circle. */
export interface RoundSection {
  readonly A: Term;
  readonly W: Term;
  readonly I: Term;
  /** Shear force over the greatest shear stress, and torque over the same. */
  readonly shearArea: Term;
  readonly torsionModulus: Term;
}

/** A solid circle of this diameter in mm, by beam theory. */
export function roundSection(diameter: Value): RoundSection {
  const d = positiveTerm(diameter, 'd', 'mm');
  const A = term('A', { unit: 'mm2', label: 'area' })`pi * ${d}^2 / 4`;
  return {
    A,
    W: term('W', { unit: 'mm3', label: 'section modulus' })`pi * ${d}^3 / 32`,
    I: term('I', { unit: 'mm4', label: 'second moment of area' })`pi * ${d}^4 / 64`,
    shearArea: term('A_v', { unit: 'mm2', label: 'area for the greatest shear stress' })`0.75 * ${A}`,
    torsionModulus: term('W_tor', { unit: 'mm3', label: 'torsion modulus' })`pi * ${d}^3 / 16`,
  };
}
