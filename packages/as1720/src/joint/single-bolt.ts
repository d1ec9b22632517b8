import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import type { JointGroup } from '@timbercodes/materials/as1720';
import { boltBearing } from './tables.js';

const clause = 'AS 1720.1 C4';
const ofStrength = { unit: 'MPa', role: 'strength', label: 'bearing strength under a bolt' } as const;
const ofOne = { unit: 'N', clause, label: 'characteristic capacity of one bolt' };

/** f'pj of a joint group. */
export const bearingAcross = (group: JointGroup): Term =>
  tabulated('f_pj', boltBearing[group][1], `${clause}, ${group}`, ofStrength);

/** Qkl along the grain or Qkp across it (AS 1720.1 Appendix C4), from the effective thickness and the diameter in mm. */
export function boltCapacity(group: JointGroup, load: 'along' | 'across', thickness: Value, diameter: Value): Term {
  const [b, D] = [asTerm(thickness, 'b_eff', 'mm'), asTerm(diameter, 'D', 'mm')];
  const [fcj, , along, across] = boltBearing[group];
  const source = `${clause}, ${group}`;
  if (load === 'along') {
    const [f, c] = [tabulated('f_cj', fcj, source, ofStrength), tabulated('c_l', along, source, { role: 'geometry' })];
    return term('Q_kl', ofOne)`min(${b} * ${f} * ${D} / 2, ${c} * ${f} * ${D}^2)`;
  }
  const [f, c] = [bearingAcross(group), tabulated('c_p', across, source, { role: 'geometry' })];
  return term('Q_kp', { ...ofOne, empirical: true })`min(${b} * ${f} * ${D} / 2, ${c} * ${f} * ${D}^1.5)`;
}
