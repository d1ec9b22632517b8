import { type Term, term, type Value } from '@timbercodes/calc';

/** A beam's stiffness against lateral buckling, and its modulus about the strong axis. */
export interface LateralStiffness {
  readonly E: Value;
  readonly G: Value;
  readonly Iz: Value;
  readonly Itor: Value;
  readonly Wy: Value;
}

/** Bending stress at which a beam without warping stiffness buckles sideways (Prandtl, Michell). */
export function criticalBendingStress({ E, G, Iz, Itor, Wy }: LateralStiffness, length: Value): Term {
  const stress = term('sigma_m_crit', { unit: 'MPa', label: 'critical bending stress' });
  return stress`pi * sqrt(${E} * ${Iz} * ${G} * ${Itor}) / (${length} * ${Wy})`;
}

/** The root of bending strength over critical stress. */
export function bendingSlenderness(strength: Value, critical: Value): Term {
  return term('lambda_rel_m', { label: 'relative slenderness in bending' })`sqrt(${strength} / ${critical})`;
}

/** Share of the bending strength that is left to a bowed beam: the three-part curve of the CIB code and Eurocode 5. */
export function lateralBucklingFactor(relative: Term | number, symbol = 'k_crit'): Term {
  const about = { label: 'lateral buckling factor', role: 'stability' } as const;
  const name = typeof relative === 'number' ? 'slenderness' : relative.symbol;
  if (+relative <= 0.75) return term(symbol, { ...about, condition: `${name} ≤ 0.75` })`1`.after(relative);
  return +relative <= 1.4
    ? term(symbol, { ...about, condition: `0.75 < ${name} ≤ 1.4` })`1.56 - 0.75 * ${relative}`
    : term(symbol, { ...about, condition: `${name} > 1.4` })`1 / ${relative}^2`;
}
