import { positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';
import { type GrainStrengths, strengthTerms } from '../plane-stress/norris.js';

const ofFactor = { label: 'factor for the sawn edge', role: 'geometry' } as const;

/** The share of the bending strength left for M/W where an edge is sawn at under π/4 rad to the grain (Möhler, CIB-W18/11-6-3). */
export function taperedEdgeFactor(strengths: GrainStrengths, angle: Value, symbol = 'k_alpha'): Term {
  const [fm, f90, fv] = strengthTerms(strengths);
  const a = termInRange(angle, 'alpha', 'rad', 'from 0 to under pi/4', (found) => found >= 0 && found < Math.PI / 4);
  return term(symbol, ofFactor)`1 / sqrt(1 + (${fm} / ${fv} * tan(${a}))^2 + (${fm} / ${f90} * tan(${a})^2)^2)`;
}

/** The permissible stresses of glulam that Möhler proposed for DIN 1052 (CIB-W18/11-6-3), by the stress in the sawn edge. */
export const moehlerStresses: Readonly<Record<'compression' | 'tension', Record<keyof GrainStrengths, number>>> = {
  compression: { f0: 14, f90: 2, fv: 2.4 },
  tension: { f0: 14, f90: 0.25, fv: 1.2 },
};

/** A simple span that deepens from one support to the other (`single`) or to its middle (`double`), in mm. */
export interface Taper {
  readonly shape: 'single' | 'double';
  readonly span: Value;
  readonly endDepth: Value;
  readonly greatestDepth: Value;
}

/** The distance from the shallow end at which M/W is greatest, under a uniform load alone. */
export function criticalSection({ shape, span, endDepth, greatestDepth }: Taper): Term {
  const [L, hs] = [positiveTerm(span, 'L', 'mm'), positiveTerm(endDepth, 'h_s', 'mm')];
  const h = termInRange(greatestDepth, 'h_max', 'mm', 'of at least the end depth', (found) => found >= hs.value);
  const x = term('x', { unit: 'mm', label: 'place of the greatest bending stress' });
  return shape === 'single' ? x`${L} / (1 + ${h} / ${hs})` : x`${L} * ${hs} / (2 * ${h})`;
}
