import { nonNegativeTerm, sum, type Term, term, type Value } from '@timbercodes/calc';

/** One layer on a path of heat through a wall or floor. */
export interface InsulatingLayer {
  /** The minutes for which the layer alone insulates. */
  readonly basic: Value;
  /** For the layers before and behind it; 1 if left out. */
  readonly position?: Value;
  /** For its joints; 1 if left out. */
  readonly joints?: Value;
}

/** The minutes for which a wall or floor keeps its far side cool, added layer by layer from the fire (Norén 1994). */
export function insulationTime(layers: readonly InsulatingLayer[]): Term {
  const shares = layers.map((layer, index) => {
    const n = index + 1;
    const basic = nonNegativeTerm(layer.basic, `t_ins_0_${n}`, 'min');
    const position = nonNegativeTerm(layer.position ?? 1, `k_pos_${n}`);
    const joints = nonNegativeTerm(layer.joints ?? 1, `k_j_${n}`);
    return term(`t_ins_${n}`, { unit: 'min', label: `share of layer ${n}` })`${basic} * ${position} * ${joints}`;
  });
  return sum('t_ins', shares, { unit: 'min', label: 'insulation time' });
}
