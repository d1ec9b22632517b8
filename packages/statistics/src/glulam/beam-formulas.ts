import { interpolate, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { oneOf, requireBetween } from '../numerics/ranges.js';

const essay = 'Larsen, CIB-W18 Essays (2011) 2.2';
const strength = (clause: string) => ({ unit: 'MPa', label: 'bending strength of glulam', clause });

/**
 * Moe's factor (1961) from a lamination to glulam, by the lamination's bending strength from 20 to 40 MPa. `strength`
 * serves bending, axial strength and the modulus for strength; `other` shear and other stiffnesses. It is too high,
 * and for comparison only.
 */
export function moeFactor(laminationStrength: Value, property: 'strength' | 'other' = 'strength'): Term {
  const fm = positiveTerm(laminationStrength, 'f_m_l', 'MPa');
  requireBetween('laminationStrength', fm.value, 20, 40);
  const factors = oneOf('property', property, ['strength', 'other']) === 'strength' ? [1.4, 1.3, 1.2] : [1.2, 1.2, 1.2];
  const rows = factors.map((k, index) => [20 + 10 * index, k] as const);
  return interpolate(
    'k',
    fm,
    { source: `Moe, in ${essay}`, rows },
    { label: 'lamination factor, for comparison only' },
  );
}

/** Ehlbeck and Colling's model: the lesser of the wood and the finger joint. The essay gives no values for its factors. */
export function ehlbeckCollingStrength(
  input: Readonly<Record<'ft0' | 'ft0Joint' | 'k1' | 'k2' | 'kJoint' | 'kv1' | 'kv2', Value>>,
): Term {
  const k1 = positiveTerm(input.k1, 'k_1');
  const wood = term('f_wood', {
    unit: 'MPa',
  })`${k1} * ${positiveTerm(input.k2, 'k_2')} * ${positiveTerm(input.kv1, 'k_v1')} * ${positiveTerm(input.ft0, 'f_t_0', 'MPa')}`;
  const joint = term('f_joint', {
    unit: 'MPa',
  })`${k1} * ${positiveTerm(input.kJoint, 'k_fj')} * ${positiveTerm(input.kv2, 'k_v2')} * ${positiveTerm(input.ft0Joint, 'f_t_0_fj', 'MPa')}`;
  return term('f_m_g', strength(`Ehlbeck and Colling, in ${essay}`))`min(${wood}, ${joint})`;
}

/** EN 1194, from the laminations' characteristic tensile strength in MPa. Not verified. */
export function en1194Strength(laminationTension: Value): Term {
  return term('f_m_g_k', {
    ...strength('EN 1194'),
    empirical: true,
    unverified: true,
  })`7 + 1.15 * ${positiveTerm(laminationTension, 'f_t_0_l_k', 'MPa')}`;
}

/** EN 14080, in MPa, for a finger joint's bending strength from 1.4 ft to 1.4 ft + 12. Not verified. */
export function en14080Strength(laminationTension: Value, jointBending: Value): Term {
  const [ft, fj] = [positiveTerm(laminationTension, 'f_t_0_l_k', 'MPa'), positiveTerm(jointBending, 'f_m_j_k', 'MPa')];
  const lowest = Number((1.4 * ft.value).toPrecision(12));
  requireBetween('jointBending', fj.value, lowest, lowest + 12);
  return term('f_m_g_k', {
    ...strength('EN 14080'),
    empirical: true,
    unverified: true,
  })`-2.2 + 2.5 * ${ft}^0.75 + 1.5 * (${fj} / 1.4 - ${ft} + 6)^0.65`;
}
