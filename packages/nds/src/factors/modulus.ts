import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import type { Product } from './design-value.js';

/** Emin from the reference E (Appendix D). It holds a safety factor of 1.66. Sawn wood counts as visually graded. */
export function minimumModulus(E: Value, product: Product): Term {
  const scatter = product === 'glulam' ? 0.1 : product === 'scl' ? 0.11 : 0.25;
  const COV = constant('COV_E', scatter, 'NDS Appendix F, scatter of the modulus');
  const k = constant('k_E', product === 'glulam' ? 1.05 : 1.03, 'NDS Appendix D, shear-free over apparent modulus');
  const label = 'modulus of elasticity for stability';
  return term('E_min', { unit: 'MPa', label, clause: 'NDS Appendix D', role: 'strength' })`
    ${asTerm(E, 'E', 'MPa')} * (1 - 1.645 * ${COV}) * ${k} / 1.66`;
}
