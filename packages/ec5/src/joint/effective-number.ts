// The effective number of fasteners in one row along the grain (8.1.2).
import { interpolate, type Table, type Term, term } from '@timbercodes/calc';
import type { Layer } from '@timbercodes/elements/joint';
import { NotChecked } from '@timbercodes/profile';
import { clause, exceeds } from './clauses.js';
import type { Design } from './design.js';

/** The effective number of a row of two or more, at an angle between load and grain. */
export type RowRule = (count: Term, spacing: Term, angle: Term) => Term;

const undrilled: Table = {
  source: 'Table 8.1, a1 / d',
  rows: [
    [7, 0.7],
    [10, 0.85],
    [14, 1],
  ],
};
const drilled: Table = { source: 'Table 8.1, predrilled, a1 / d', rows: [[4, 0.5], ...undrilled.rows] };

const about = (source: string) => ({ label: 'effective number in a row', clause: clause(source) });

const isAcross = (angle: Term): boolean => !exceeds(Math.PI / 2, angle.value);

/** The part of the force along the grain may not exceed the capacity of the row. */
function alongGrainOnly(count: Term, along: Term, angle: Term): Term {
  if (angle.value === 0) return along;
  return isAcross(angle)
    ? count
    : term('n_ef', about('8.1.2 (5)'))`min(${count}, ${along.named('n_ef_0')} / cos(${angle}))`;
}

/** The rule for the fastener of this joint. */
export function fastenerRowRule({ family, predrilled, joint }: Design): RowRule {
  const { d } = joint.fastener;
  if (family === 'staple' || (family === 'nail' && joint.layout.staggered)) return (count) => count;
  if (family === 'nail')
    return (count, spacing, angle) => {
      const pitch = term('s_d', { label: 'spacing in diameters' })`${spacing} / ${d}`;
      const exponent = interpolate('k_ef', pitch, predrilled ? drilled : undrilled, { clause: clause('Table 8.1') });
      return alongGrainOnly(count, term('n_ef', about('8.3.1.1 (8.17)'))`${count}^${exponent}`, angle);
    };
  return (count, spacing, angle) => {
    const along = term('n_ef', about('8.5.1.1 (8.34)'))`min(${count}, ${count}^0.9 * (${spacing} / (13 * ${d}))^0.25)`;
    if (angle.value === 0) return along;
    const n0 = along.named('n_ef_0');
    return term('n_ef', about('8.5.1.1 (6)'))`${n0} + (${count} - ${n0}) * ${angle} / (pi / 2)`;
  };
}

/** Split rings and shear plates. */
export const ringRowRule: RowRule = (count, _, angle) => {
  if (count.value <= 2 || isAcross(angle)) return count;
  if (count.value > 20)
    throw new NotChecked('The effective number of connectors is not given for more than 20 in a row.', 'layout');
  const along = term('n_ef', { ...about('8.9 (8.71)'), unverified: true })`2 + (1 - ${count} / 20) * (${count} - 2)`;
  return alongGrainOnly(count, along, angle);
};

/** Where Table 8.1 ends, for a row of nails that it applies to. */
export function closestNailSpacing({ family, predrilled, joint }: Design, layer: Layer): Term | undefined {
  if (family !== 'nail' || joint.layout.staggered || (isAcross(layer.angle) && !joint.forces.moment)) return undefined;
  const step = { unit: 'mm', label: 'least spacing in a row that is not staggered', clause: clause('Table 8.1') };
  return term('a_1_min', step)`${predrilled ? 4 : 7} * ${joint.fastener.d}`;
}
