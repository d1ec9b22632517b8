// The rows along the grain of each timber layer. The layout is drawn along the grain of the layer with the least angle.
import { analysed, assumed, constant, type Term } from '@timbercodes/calc';
import { inAxesAt, type Position, rowsOf } from '@timbercodes/connections';
import { foldedAngle, type Layer, leadingLayer } from '@timbercodes/elements/joint';
import { formatQuantity } from '@timbercodes/units';
import { degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { distancesIn } from './distances.js';
import { closestNailSpacing } from './effective-number.js';

/** `repeated` like rows of `count` fasteners. */
export interface Row {
  readonly repeated?: Term;
  readonly count: Term;
  /** Absent for a row of one. */
  readonly spacing?: Term;
}

/** From the x axis of the layout to the grain of a layer, anticlockwise. */
export const grainOf = ({ joint }: Design, layer: Layer): number =>
  (leadingLayer(joint)?.direction ?? 0) - layer.direction;

/** The grain of a crossing layer runs across the rows of the layout. */
export function isCrossing(design: Design, layer: Layer): boolean {
  const { joint } = design;
  const apart = joint.forces.moment
    ? foldedAngle(grainOf(design, layer))
    : layer.angle.value - (leadingLayer(joint)?.angle.value ?? 0);
  return exceeds(degrees(apart), 45);
}

/** A spacing of the grid. One that the job leaves out is the least that every layer allows, which is on the safe side. */
function spacingOf(design: Design, name: 'a1' | 'a2'): Term {
  const given = design.joint.layout[name];
  if (given) return given;
  const least = design.timbers.flatMap((wood) => {
    const alongGrain = (name === 'a1') !== isCrossing(design, wood.layer);
    const distances = distancesIn(design, wood);
    return alongGrain ? [distances.a1.value, closestNailSpacing(design, wood.layer)?.value ?? 0] : [distances.a2.value];
  });
  const value = Math.max(...least);
  const source = `layout.${name} is not given, so the capacity is that at the least spacing allowed, ${formatQuantity(value, 'mm', 'si')}.`;
  return assumed(`a_${name[1]}`, value, source, { unit: 'mm' });
}

/** A grid as one layer's grain sees it. A spacing is zero where there is nothing to space. */
export function gridIn(design: Design, layer: Layer): { rows: Term; perRow: Term; a1(): Term; a2(): Term } {
  const { rows, perRow } = design.joint.layout;
  const spacing = (name: 'a1' | 'a2', count: Term) => (): Term =>
    count.value > 1 ? spacingOf(design, name) : constant(`a_${name[1]}`, 0, 'nothing to space', { unit: 'mm' });
  const [a1, a2] = [spacing('a1', perRow), spacing('a2', rows)];
  return isCrossing(design, layer) ? { rows: perRow, perRow: rows, a1: a2, a2: a1 } : { rows, perRow, a1, a2 };
}

/** The places of the fasteners with x along a layer's grain. */
export function placesIn(design: Design, layer: Layer): Position[] {
  return inAxesAt(design.joint.layout.positions ?? [], grainOf(design, layer));
}

/** Off a grid, lines that are closer than a2 make one row. Only nails may be staggered by a mere diameter (8.3.1.1 (8)). */
function rowWidth(design: Design, layer: Layer): number {
  const { joint, family, woods } = design;
  const wood = woods[layer.index];
  const byDiameter = joint.layout.pattern === 'grid' || family === 'nail' || family === 'staple' || !wood;
  return (byDiameter ? joint.fastener.d : distancesIn(design, wood).a2).value * (1 - 1e-6);
}

/** Each row with its fasteners, at their closest spacing. */
export function placedRowsIn(design: Design, layer: Layer): (Row & { readonly members: readonly number[] })[] {
  const { layout } = design.joint;
  const onGrid = layout.pattern === 'grid';
  const places = onGrid
    ? inAxesAt(layout.positions ?? [], isCrossing(design, layer) ? Math.PI / 2 : 0)
    : placesIn(design, layer);
  return rowsOf(places, rowWidth(design, layer)).map((members, index) => {
    const source = `row ${index + 1} along the grain of layer ${layer.index + 1}`;
    const row = members.map((member) => places[member] as Position);
    const gaps = row
      .slice(1)
      .map(({ x, z }, at) => Math.hypot(x - (row[at] as Position).x, z - (row[at] as Position).z));
    const spacing =
      gaps.length > 0 ? analysed('a_1', Math.min(...gaps), `closest spacing in ${source}`, { unit: 'mm' }) : undefined;
    return {
      members,
      count: analysed('n_row', members.length, `fasteners in ${source}`, { role: 'geometry' }),
      spacing,
    };
  });
}

export function rowsIn(design: Design, layer: Layer): Row[] {
  if (design.joint.layout.pattern !== 'grid') return placedRowsIn(design, layer);
  const { rows, perRow, a1 } = gridIn(design, layer);
  return [{ repeated: rows, count: perRow, spacing: perRow.value > 1 ? a1() : undefined }];
}
