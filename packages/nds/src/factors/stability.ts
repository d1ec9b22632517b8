import { type Annotation, asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import { ylinenFactor } from '@timbercodes/stability';
import type { Product } from './design-value.js';

export const aboutBeamStability: Annotation = {
  label: 'beam stability factor',
  clause: 'NDS 3.3.3',
  role: 'stability',
};
export const aboutColumnStability: Annotation = {
  label: 'column stability factor',
  clause: 'NDS 3.7.1',
  role: 'stability',
};

const aboutSlenderness: Annotation = { label: 'slenderness in bending', clause: 'NDS 3.3.3.6' };
const aboutBeamBuckling: Annotation = { unit: 'MPa', label: 'critical bending stress', clause: 'NDS 3.3.3.8' };
const aboutColumnBuckling: Annotation = { unit: 'MPa', label: 'critical compressive stress', clause: 'NDS 3.7.1.5' };

/** R_B (3.3.3.6), which may not exceed 50. */
export function beamSlenderness(effectiveLength: Value, depth: Value, breadth: Value): Term {
  return term('R_B', aboutSlenderness)`
    sqrt(${asTerm(effectiveLength, 'l_e', 'mm')} * ${asTerm(depth, 'd', 'mm')} / ${asTerm(breadth, 'b', 'mm')}^2)`;
}

/** F_bE (3.3.3.8), from the adjusted Emin about the weak axis and R_B. */
export function beamBucklingValue(Emin: Value, slenderness: Value): Term {
  return term('F_bE', aboutBeamBuckling)`1.2 * ${asTerm(Emin, 'E_min_adj', 'MPa')} / ${asTerm(slenderness, 'R_B')}^2`;
}

/** C_L (Eq. 3.3-6), from F_bE and Fb*. */
export function beamStabilityFactor(critical: Value, strength: Value): Term {
  const ratio = term('alpha_b')`${asTerm(critical, 'F_bE', 'MPa')} / ${asTerm(strength, 'F_b_star', 'MPa')}`;
  return ylinenFactor(ratio, 0.95, 'C_L').with(aboutBeamStability);
}

/** F_cE (3.7.1.5), from the adjusted Emin and l_e/d, which may not exceed 50. */
export function columnBucklingValue(Emin: Value, slenderness: Value, symbol = 'F_cE'): Term {
  return term(symbol, aboutColumnBuckling)`
    0.822 * ${asTerm(Emin, 'E_min_adj', 'MPa')} / ${asTerm(slenderness, 'lambda')}^2`;
}

const sawn = /* @__PURE__ */ constant('c', 0.8, 'sawn wood');
const round = /* @__PURE__ */ constant('c', 0.85, 'round poles and piles');
const glued = /* @__PURE__ */ constant('c', 0.9, 'glulam and structural composite lumber');

/** C_P (Eq. 3.7-1), from F_cE and Fc*. */
export function columnStabilityFactor(
  critical: Value,
  strength: Value,
  product: Product | 'pole' = 'lumber',
  symbol = 'C_P',
): Term {
  const c = product === 'pole' ? round : product === 'glulam' || product === 'scl' ? glued : sawn;
  const ratio = term('alpha_c')`${asTerm(critical, 'F_cE', 'MPa')} / ${asTerm(strength, 'F_c_star', 'MPa')}`;
  return ylinenFactor(ratio, c, symbol).with(aboutColumnStability);
}
