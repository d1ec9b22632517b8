import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import type { SlipModuli } from '@timbercodes/elements/joint';
import type { Design } from './design.js';

const ofModulus = { unit: 'N/mm', label: 'slip modulus', clause: 'CIB 1979 Table 7.2, as amended', empirical: true };

/** K of one fastener in one shear plane (CIB 1979 Table 7.2), from E0 in MPa and a nail's diameter or side in mm. */
export function slipModulus(fastener: 'round nail' | 'square nail' | 'connector', E: Value, diameter: Value = 0): Term {
  const E0 = asTerm(E, 'E_0', 'MPa');
  if (fastener === 'connector') return term('K', ofModulus)`1.3 * ${E0}`;
  const d = asTerm(diameter, 'd', 'mm');
  if (!(d.value > 0)) throw new RangeError(`Found a diameter of ${d.value}; a nail needs one above zero.`);
  return fastener === 'square nail'
    ? term('K', ofModulus)`1.15 * 0.02 * ${E0} * min(${d}, 5)`
    : term('K', ofModulus)`0.02 * ${E0} * min(${d}, 5)`;
}

/** The slip of a nail in mm (CIB 1983), from its diameter in mm and its load over Fk, which is at most 1/3. */
export function nailSlip(diameter: Value, loadShare: Value): Term {
  const share = asTerm(loadShare, 'chi');
  if (!(share.value >= 0 && share.value <= 1 / 3 + 1e-9))
    throw new RangeError(`Found ${share.value} of the capacity; the formula holds from 0 to 1/3.`);
  return term('u', { unit: 'mm', label: 'slip' })`0.5 * ${asTerm(diameter, 'd', 'mm')} * ${share}^1.5`;
}

/** Of nails between timbers, by the lowest mean modulus. The table has nothing for other fasteners, or for steel. */
export function slipOf({ joint, layers }: Design): SlipModuli | undefined {
  const { kind, shank, d } = joint.fastener;
  const moduli = layers.flatMap(({ timber }) => timber.values.E ?? []);
  if (kind !== 'nail' || moduli.length < joint.layers.length) return undefined;
  const perPlane = slipModulus(
    shank === 'square' ? 'square nail' : 'round nail',
    moduli.reduce((a, b) => (b.value < a.value ? b : a)),
    d,
  );
  const perFastener = term('K_fastener', { unit: 'N/mm' })`${joint.planes} * ${perPlane}`;
  return { perPlane, perFastener, ultimate: constant('k_u', 1, 'the code has one modulus for both limit states') };
}
