// Norris's criterion without its cross term, as in the CIB code (1979, 5.1.1.6a) and Riberholt's paper CIB-W18/11-10-1.
import { asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { upToRightAngle } from '../grain-angle.js';

/** In MPa. `f0` and `f90` are tensile or compressive by the sign of the stress; under bending `f0` is the bending strength. */
export interface GrainStrengths {
  readonly f0: Value;
  readonly f90: Value;
  readonly fv: Value;
}

/** Stresses in MPa along the grain, across it, and in shear. */
export interface PlaneStress<T = Value> {
  readonly along: T;
  readonly across: T;
  readonly shear: T;
}

export const strengthTerms = ({ f0, f90, fv }: GrainStrengths): readonly [f0: Term, f90: Term, fv: Term] => [
  positiveTerm(f0, 'f_0', 'MPa'),
  positiveTerm(f90, 'f_90', 'MPa'),
  positiveTerm(fv, 'f_v', 'MPa'),
];

/** Norris's sum of squares (CIB code 1979, 5.1.1.6a). The wood holds up to 1. */
export function norrisCriterion({ along, across, shear }: PlaneStress, strengths: GrainStrengths): Term {
  const [f0, f90, fv] = strengthTerms(strengths);
  const [s0, s90] = [asTerm(along, 'sigma_0', 'MPa'), asTerm(across, 'sigma_90', 'MPa')];
  return term('eta', { label: 'Norris criterion' })`
    (${s0} / ${f0})^2 + (${s90} / ${f90})^2 + (${asTerm(shear, 'tau', 'MPa')} / ${fv})^2`;
}

/** The strength under one stress at 0 to π/2 rad to the grain, by Norris's criterion. It has no size effect. */
export function norrisStrength(strengths: GrainStrengths, angle: Value): Term {
  const [[f0, f90, fv], a] = [strengthTerms(strengths), upToRightAngle(angle)];
  return term('f_alpha', { unit: 'MPa', label: 'strength at an angle, after Norris' })`
    1 / sqrt((cos(${a})^2 / ${f0})^2 + (sin(${a})^2 / ${f90})^2 + (sin(${a}) * cos(${a}) / ${fv})^2)`;
}

/** What one stress in MPa, at 0 to π/2 rad to the grain, comes to on the axes of the grain. */
export function stressesOnGrain(stress: Value, angle: Value): PlaneStress<Term> {
  const [sigma, a, about] = [asTerm(stress, 'sigma', 'MPa'), upToRightAngle(angle), { unit: 'MPa' }];
  return {
    along: term('sigma_0', about)`${sigma} * cos(${a})^2`,
    across: term('sigma_90', about)`${sigma} * sin(${a})^2`,
    shear: term('tau', about)`${sigma} * sin(${a}) * cos(${a})`,
  };
}
