import { positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

/** Torque over the greatest shear stress of a rectangle, in mm³: a fit to Saint-Venant's solution, within 1 % for any sides. */
export function torsionModulus(b: Value, h: Value): Term {
  const [breadth, depth] = [positiveTerm(b, 'b', 'mm'), positiveTerm(h, 'h', 'mm')];
  const [short, long] = breadth.value <= depth.value ? [breadth, depth] : [depth, breadth];
  const r = term('r', { label: 'shorter side over longer' })`${short} / ${long}`;
  return term('W_tor', { unit: 'mm3', label: 'torsion modulus' })`
    ${long} * ${short}^2 / (3 * (1 + 0.6095 * ${r} + 0.8865 * ${r}^2 - 1.8023 * ${r}^3 + 0.91 * ${r}^4))`;
}
