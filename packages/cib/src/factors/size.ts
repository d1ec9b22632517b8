import { asTerm, constant, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import type { Edition } from '../variant.js';

const ofDepth = { label: 'depth factor', clause: 'CIB 1979 5.1.1.3, 5.2.1', role: 'size' } as const;

/** kdepth is 1, and why. */
export const noDepthEffect = (why: string): Term => constant('k_depth', 1, why, { label: ofDepth.label, role: 'size' });

/** kdepth of 1979 on the bending strength, from the depth in mm. At most 1; the 1983 code has none. */
export function depthFactor(depth: Value, kind: 'solid' | 'glulam' = 'solid', exponent: Value = 1 / 9): Term {
  const reference = kind === 'glulam' ? 300 : 200;
  if (valueOf(depth) <= reference) return noDepthEffect(`no deeper than ${reference} mm`);
  const h0 = constant('h_0', reference, 'the depth for which the bending strength is listed', { unit: 'mm' });
  return term('k_depth', ofDepth)`(${h0} / ${asTerm(depth, 'h', 'mm')})^${asTerm(exponent, 'kappa')}`;
}

/** ksize90 on the tensile strength across the grain (5.1.1.1), from the uniformly stressed volume in mm³. At most 1. */
export function volumeFactor(edition: Edition, stressedVolume: Value): Term {
  const V = asTerm(stressedVolume, 'V', 'mm3');
  const about = { label: 'volume factor', role: 'size' } as const;
  const V0 = constant('V_0', 2e7, 'the volume for which the strength is listed, 0.02 m³', { unit: 'mm3' });
  if (edition === 1979 || V.value <= V0.value) return term('k_size_90', about)`min(1, (${V0} / ${V})^0.2)`;
  return term('k_size_90', about)`0.45 * (${constant('V_1', 1e9, 'one cubic metre', { unit: 'mm3' })} / ${V})^0.2`;
}
