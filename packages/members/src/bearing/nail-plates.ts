import { nonNegativeTerm, positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';

/** Like nail plates on both faces over a support. `capacity` and `extension` come from tests on that kind of support. */
export type BearingPlates = {
  /** Of one plate over the support, in mm. */
  readonly length: Value;
  /** Characteristic, of one plate, in N/mm. On timber it is about 40 % of that on steel or concrete. */
  readonly capacity: Value;
} & (
  | { /** At an end support: the tolerance in placing the plate. */ readonly tolerance: Value }
  | { /** At an inner support: the length gained. */ readonly extension: Value }
);

/** What two plates add to the characteristic bearing capacity (Kevarinmäki, in Larsen's CIB-W18 essays, 2.1). */
export function nailPlateBearing(plates: BearingPlates): Term {
  const lp = positiveTerm(plates.length, 'l_p', 'mm');
  const lef = term('l_p_ef', { unit: 'mm', label: 'effective length of a plate' });
  const shorter = (c: number): boolean => c >= 0 && c < lp.value;
  const length =
    'tolerance' in plates
      ? lef`${lp} - ${termInRange(plates.tolerance, 'c', 'mm', 'from zero to under the length of the plate', shorter)}`
      : lef`${lp} + ${nonNegativeTerm(plates.extension, 'delta_l', 'mm')}`;
  return term('R_p_k', { unit: 'N', label: 'capacity of the two plates' })`
    2 * ${length} * ${positiveTerm(plates.capacity, 'p', 'N/mm')}`;
}
