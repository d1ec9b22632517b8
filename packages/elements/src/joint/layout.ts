import { constant, given, term } from '@timbercodes/calc';
import { centred, circlePattern, gridPattern, type Position } from '@timbercodes/connections';
import { InputError } from '@timbercodes/units';
import { givenLength } from '../member/index.js';
import type { LayoutFields } from './joint.js';
import type { Layout } from './parts.js';

const counted = { label: 'number of fasteners', role: 'geometry' } as const;
const mostFasteners = 5000;

function freePositions(layout: LayoutFields, d: number): Position[] {
  const { circles, points = [] } = layout;
  const path = circles ? 'layout.circles' : 'layout.points';
  const gridKey = (['rows', 'perRow', 'a1', 'a2', 'staggered'] as const).find((key) => layout[key] !== undefined);
  if (gridKey || (circles && layout.points))
    throw new InputError(path, `stands beside ${gridKey ?? 'points'}. Give one of a grid, circles and points.`);
  const positions = centred(
    circles?.flatMap(({ count, radius, start }) => circlePattern(count, radius, start)) ??
      points.map(([x = 0, z = 0]) => ({ x, z })),
  );
  positions.forEach((one, index) => {
    const other = positions.findIndex(({ x, z }) => Math.hypot(x - one.x, z - one.z) < d);
    if (other < index)
      throw new InputError(path, `puts fasteners ${other + 1} and ${index + 1} less than a diameter apart.`);
  });
  return positions;
}

/** The layout of a job, for fasteners of diameter `d`. */
export function layoutOf(layout: LayoutFields, d: number): Layout {
  if (layout.hole !== undefined && layout.hole > 2 * d)
    throw new InputError(
      'layout.hole',
      `found ${layout.hole} mm, more than twice the fastener's diameter. Give the diameter of the holes.`,
    );
  const common = {
    described: Object.values(layout).some((value) => value !== undefined),
    staggered: layout.staggered ?? false,
    hole: givenLength('d_0', layout.hole, 'layout.hole'),
  };
  if (layout.circles ?? layout.points) {
    const positions = freePositions(layout, d);
    const count = given('n', positions.length, 'layout', counted);
    const rows = constant('n_rows', 1, 'no grid');
    return { ...common, pattern: layout.circles ? 'circle' : 'points', positions, count, rows, perRow: count };
  }

  const rows = given('n_rows', layout.rows ?? 1, 'layout.rows', { label: 'rows', role: 'geometry' });
  const perRow = given('n_row', layout.perRow ?? 1, 'layout.perRow', { label: 'fasteners in a row', role: 'geometry' });
  const count = term('n', counted)`${rows} * ${perRow}`;
  if (count.value > mostFasteners)
    throw new InputError('layout', `has ${count.value} fasteners. Give up to ${mostFasteners}.`);
  const spacing = (name: 'a1' | 'a2', spaced: number): number | undefined => {
    const value = spaced > 1 ? layout[name] : 0;
    if (value && value < d)
      throw new InputError(
        `layout.${name}`,
        `found ${+value.toFixed(2)} mm, less than the diameter. Give the spacing from centre to centre.`,
      );
    return value;
  };
  const [a1, a2] = [spacing('a1', perRow.value), spacing('a2', rows.value)];
  return {
    ...common,
    pattern: 'grid',
    rows,
    perRow,
    count,
    a1: givenLength('a_1', a1 || undefined, 'layout.a1'),
    a2: givenLength('a_2', a2 || undefined, 'layout.a2'),
    positions: a1 === undefined || a2 === undefined ? undefined : gridPattern(rows.value, perRow.value, a1, a2),
  };
}
