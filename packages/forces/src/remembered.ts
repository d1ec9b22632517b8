import { type Cell, cellAt, cellIs, type Column, type Row } from '@timbercodes/input/table';
import { detached } from './table-file.js';

const MOST_REMEMBERED = 200_000;

/** By the cell of one column: the next such map, or after the last column the entry. */
type Branch = Map<Cell | undefined, unknown>;

interface Entry<T> {
  readonly cells: readonly (Cell | undefined)[];
  readonly value: T;
  /** The other entry that last came after this one. */
  follower: Entry<T> | undefined;
}

const kept = (cell: Cell | undefined): Cell | undefined => (typeof cell === 'string' ? detached(cell) : cell);

/** Works something out from a row once for each distinct content of some columns. */
export function remembered<T>(columns: readonly (Column | undefined)[], make: (row: Row) => T): (row: Row) => T {
  const indices = columns.flatMap((column) => column?.index ?? []);
  const root: Branch = new Map();
  let count = 0;
  let latest: Entry<T> | undefined;

  function fits({ cells }: Entry<T>, row: Row): boolean {
    for (let at = 0; at < indices.length; at++) if (!cellIs(row, indices[at] as number, cells[at])) return false;
    return true;
  }

  function find(row: Row): Entry<T> {
    if (count > MOST_REMEMBERED) {
      root.clear();
      [count, latest] = [0, undefined];
    }
    const cells = indices.map((index) => cellAt(row, index));
    let branch = root;
    for (let at = 0; at < cells.length - 1; at++)
      branch = (branch.get(cells[at]) ?? branch.set(kept(cells[at]), new Map()).get(cells[at])) as Branch;
    let entry = branch.get(cells.at(-1)) as Entry<T> | undefined;
    if (!entry) {
      entry = { cells: cells.map(kept), value: make(row), follower: undefined };
      branch.set(entry.cells.at(-1), entry);
      count++;
    }
    if (latest) latest.follower = entry;
    return entry;
  }

  // Tables repeat a name, or go through their names in the same order again, so few rows need the search.
  return (row) => {
    if (!latest || !fits(latest, row))
      latest = latest?.follower && fits(latest.follower, row) ? latest.follower : find(row);
    return latest.value;
  };
}
