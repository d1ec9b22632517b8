import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import type { Apex } from '@timbercodes/members/curved';
import type { GrainStrengths } from '@timbercodes/members/plane-stress';
import { taperedEdgeFactor } from '@timbercodes/members/tapered';

/** k_m,α, (6.39) and (6.40), from design strengths in MPa and the angle in rad. `f90` is for the stress in the sawn edge. */
export function taperFactor(strengths: GrainStrengths, angle: Value, stress: 'compression' | 'tension'): Term {
  const fvd = asTerm(strengths.fv, 'f_v_d', 'MPa');
  const shear = term('f_v_ef', { unit: 'MPa', label: `shear strength at a sawn edge in ${stress}` });
  const fv = stress === 'tension' ? shear`0.75 * ${fvd}` : shear`1.5 * ${fvd}`;
  const clause = `EN 1995-1-1 6.4.2 ${stress === 'tension' ? '(6.39)' : '(6.40)'}`;
  return taperedEdgeFactor({ ...strengths, fv }, angle, 'k_m_alpha').cite(clause);
}

/** k_vol of glulam and LVL, (6.51), from the stressed volume in mm³. It is not taken above 1. */
export function volumeFactor(volume: Value): Term {
  const V0 = constant('V_0', 1e7, 'reference volume, 0.01 m³', { unit: 'mm3' });
  return term('k_vol', { label: 'volume factor', clause: 'EN 1995-1-1 6.4.3 (6.51)', role: 'size' })`
    min(1, (${V0} / ${asTerm(volume, 'V', 'mm3')})^0.2)`;
}

/** k_dis, (6.52). */
export function distributionFactor({ slope, curve }: Apex): Term {
  const about = {
    label: 'factor for the distribution of stress',
    clause: 'EN 1995-1-1 6.4.3 (6.52)',
    role: 'geometry',
  } as const;
  return slope && curve
    ? constant('k_dis', 1.7, 'pitched cambered beam', about)
    : constant('k_dis', 1.4, 'double tapered or curved beam', about);
}
