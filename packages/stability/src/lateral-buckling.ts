import { type Annotation, type Term, term, type Value, valueOf } from '@timbercodes/calc';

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

const branch = (condition: string): Annotation => ({ label: 'lateral buckling factor', role: 'stability', condition });
const stocky = /* @__PURE__ */ branch('slenderness up to 0.75');
const inelastic = /* @__PURE__ */ branch('slenderness from 0.75 to 1.4');
const elastic = /* @__PURE__ */ branch('slenderness above 1.4');

/** Share of the bending strength that is left to a bowed beam: the three-part curve of the CIB code and Eurocode 5. */
export function lateralBucklingFactor(relative: Value, symbol = 'k_crit'): Term {
  if (valueOf(relative) <= 0.75) return term(symbol, stocky)`1`.after(relative);
  return valueOf(relative) <= 1.4
    ? term(symbol, inelastic)`1.56 - 0.75 * ${relative}`
    : term(symbol, elastic)`1 / ${relative}^2`;
}
