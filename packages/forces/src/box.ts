import { STRIDE } from './batch.js';

/** Places of the forces in a row of a batch. */
export const AXIAL = 0;
export const MAJOR = 1;
export const MINOR = 2;
export const SHEAR = 3;

/** Some rows of a batch, in their order, and the least and greatest magnitude of each force among them. */
export interface Box {
  readonly rows: readonly number[];
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export function boxOf(values: Float64Array, rows: readonly number[]): Box {
  const least = [Infinity, Infinity, Infinity, Infinity];
  const most = [-Infinity, -Infinity, -Infinity, -Infinity];
  for (let axis = 0; axis < STRIDE; axis++) {
    let low = Infinity;
    let high = -Infinity;
    for (let at = 0; at < rows.length; at++) {
      const size = Math.abs(values[STRIDE * (rows[at] as number) + axis] as number);
      if (size < low) low = size;
      if (size > high) high = size;
    }
    least[axis] = low;
    most[axis] = high;
  }
  return { rows, least, most };
}

/** The first row that has exactly these magnitudes. */
export function rowAt(
  values: Float64Array,
  { rows }: Box,
  corner: readonly number[],
  axes: readonly number[],
): number | undefined {
  search: for (const row of rows) {
    for (const axis of axes) if (Math.abs(values[STRIDE * row + axis] as number) !== corner[axis]) continue search;
    return row;
  }
  return undefined;
}

/** Cuts a box in two across its relatively widest side, the greater forces first. Nothing if its rows are all alike. */
export function halves(
  values: Float64Array,
  { rows, least, most }: Box,
  axes: readonly number[],
): readonly [Box, Box] | undefined {
  const spread = (axis: number): number => 1 - (least[axis] as number) / (most[axis] as number) || 0;
  const axis = axes.reduce((widest, other) => (spread(other) > spread(widest) ? other : widest));
  const [low = 0, high = 0] = [least[axis], most[axis]];
  if (low === high) return undefined;
  const middle = low + (high - low) / 2;
  const cut = middle < high ? middle : low;
  const above: number[] = [];
  const below: number[] = [];
  for (const row of rows) (Math.abs(values[STRIDE * row + axis] as number) > cut ? above : below).push(row);
  return [boxOf(values, above), boxOf(values, below)];
}
