// A joint that loads a member across the grain. `he` runs from the loaded edge to the farthest fastener, and the
// capacity is a shear force in the member beside the joint.
import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { forceUnit } from './unit-system.js';

/** Van der Put and Leijten's fracture model (CIB-W18 paper 33-7-7), for 0 < he < h. `toughness` is in N/mm^1.5. */
export function splittingByFracture(toughness: Value, b: Value, h: Value, he: Value): Term {
  const [depth, reach] = [asTerm(h, 'h', 'mm'), asTerm(he, 'h_e', 'mm')];
  if (!(reach.value > 0 && reach.value < depth.value))
    throw new InputError('he', `Found ${reach.value} mm; he must be more than 0 and less than h, ${depth.value} mm.`);
  return term('F_90', { unit: 'N', label: 'splitting capacity' })`
    ${asTerm(toughness, 'C_1', 'N/mm^1.5')} * ${asTerm(b, 'b', 'mm')} * sqrt(${reach} / (1 - ${reach} / ${depth}))`;
}

/** The shear capacity of the depth `he` alone, in N, mm and MPa, or as Terms in lbf, in and psi. */
export function splittingByShear(fv: Value, b: Value, he: Value): Term {
  const reach = asTerm(he, 'h_e', 'mm');
  return term('V_e', { unit: forceUnit(reach), label: 'shear capacity of the depth that the joint engages' })`
    2 / 3 * ${asTerm(fv, 'f_v', 'MPa')} * ${asTerm(b, 'b', 'mm')} * ${reach}`;
}
