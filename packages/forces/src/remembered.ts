import type { Cell, Column, Row } from '@timbercodes/input/table';
import { detached } from './table-file.js';

const MOST_REMEMBERED = 200_000;

/** By the cell of one column: the next such map, or after the last column the value. */
type Branch = Map<Cell | undefined, unknown>;

/** Works something out from a row once for each distinct content of some columns. */
export function remembered<T>(columns: readonly (Column | undefined)[], make: (row: Row) => T): (row: Row) => T {
  const indices = columns.flatMap((column) => column?.index ?? []);
  const last = indices.pop() ?? -1;
  const root: Branch = new Map();
  let count = 0;
  const keep = <Kept>(branch: Branch, cell: Cell | undefined, value: Kept): Kept => {
    branch.set(typeof cell === 'string' ? detached(cell) : cell, value);
    return value;
  };
  return (row) => {
    if (count > MOST_REMEMBERED) {
      root.clear();
      count = 0;
    }
    const { cells } = row;
    let branch = root;
    for (const index of indices)
      branch = (branch.get(cells[index]) as Branch | undefined) ?? keep(branch, cells[index], new Map());
    const known = branch.get(cells[last]) as T | undefined;
    if (known !== undefined) return known;
    count++;
    return keep(branch, cells[last], make(row));
  };
}
