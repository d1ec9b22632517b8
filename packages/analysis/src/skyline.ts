/** The unknowns that one element ties together; -1 stands for one that is held. */
export type Unknowns = readonly number[];

/** Reverse Cuthill-McKee: the place of each unknown, so that those tied together stand close. */
function renumbered(size: number, elements: readonly Unknowns[]): Int32Array {
  const neighbours = Array.from({ length: size }, (): number[] => []);
  for (const unknowns of elements) {
    for (const a of unknowns) for (const b of unknowns) if (b >= 0 && a !== b) neighbours[a]?.push(b);
  }
  const degree = (unknown: number): number => (neighbours[unknown] as number[]).length;
  for (const list of neighbours) list.sort((a, b) => degree(a) - degree(b));

  function outwardFrom(start: number): number[] {
    const reached = new Set([start]);
    for (const unknown of reached) for (const next of neighbours[unknown] as number[]) reached.add(next);
    return [...reached];
  }

  const places = new Int32Array(size).fill(-1);
  let place = size;
  for (let unknown = 0; unknown < size; unknown++) {
    if (places[unknown] !== -1) continue;
    // The farthest from anywhere lies on the rim, which is where the narrowest sweep starts.
    for (const next of outwardFrom(outwardFrom(unknown).at(-1) as number)) places[next] = --place;
  }
  return places;
}

/** A symmetric matrix stored by columns from the first entry that can be other than zero, and factorised as LDL'. */
export class Skyline {
  private readonly places: Int32Array;
  /** Each column's first row, and where its row 0 would stand in `values`. */
  private readonly tops: Int32Array;
  private readonly bases: Int32Array;
  private readonly values: Float64Array;

  constructor(
    readonly size: number,
    elements: readonly Unknowns[],
  ) {
    const places = (this.places = renumbered(size, elements));
    const tops = (this.tops = Int32Array.from({ length: size }, (_, column) => column));
    for (const unknowns of elements) {
      const columns = unknowns.filter((unknown) => unknown >= 0).map((unknown) => places[unknown] as number);
      const top = Math.min(...columns);
      for (const column of columns) tops[column] = Math.min(tops[column] as number, top);
    }
    let stored = 0;
    this.bases = tops.map((top, column) => (stored += column - top + 1) - column - 1);
    this.values = new Float64Array(stored);
  }

  /** Adds an element's square matrix, given row by row. */
  add(unknowns: Unknowns, matrix: ArrayLike<number>): void {
    const { places, bases, values } = this;
    const count = unknowns.length;
    for (let i = 0; i < count; i++) {
      const row = places[unknowns[i] as number];
      for (let j = 0; row !== undefined && j < count; j++) {
        const column = places[unknowns[j] as number];
        if (column === undefined || row > column) continue;
        const at = (bases[column] as number) + row;
        values[at] = (values[at] as number) + (matrix[i * count + j] as number);
      }
    }
  }

  /**
   * Factorises in place. Stops at the first unknown whose pivot is not above `tolerance` times its diagonal (or its
   * entry in `scales`, if that is greater), and returns it; returns nothing if the matrix is positive definite.
   */
  factorise(tolerance: number, scales?: ArrayLike<number>): number | undefined {
    const { size, places, tops, bases, values } = this;
    const unknownAt = new Int32Array(size);
    places.forEach((place, unknown) => (unknownAt[place] = unknown));
    for (let column = 0; column < size; column++) {
      const top = tops[column] as number;
      const base = bases[column] as number;
      for (let row = top + 1; row < column; row++) {
        const other = bases[row] as number;
        let sum = 0;
        for (let k = Math.max(top, tops[row] as number); k < row; k++) {
          sum += (values[other + k] as number) * (values[base + k] as number);
        }
        values[base + row] = (values[base + row] as number) - sum;
      }
      const diagonal = values[base + column] as number;
      let pivot = diagonal;
      for (let row = top; row < column; row++) {
        const entry = values[base + row] as number;
        pivot -= entry * (values[base + row] = entry / (values[(bases[row] as number) + row] as number));
      }
      const unknown = unknownAt[column] as number;
      if (!(pivot > tolerance * Math.max(diagonal, scales?.[unknown] ?? 0))) return unknown;
      values[base + column] = pivot;
    }
    return undefined;
  }

  /** Solves for one right-hand side, after {@link factorise}. */
  solve(forces: ArrayLike<number>): Float64Array {
    const { size, places, tops, bases, values } = this;
    const x = new Float64Array(size);
    places.forEach((place, unknown) => (x[place] = forces[unknown] as number));
    for (let column = 0; column < size; column++) {
      const base = bases[column] as number;
      let sum = 0;
      for (let row = tops[column] as number; row < column; row++) {
        sum += (values[base + row] as number) * (x[row] as number);
      }
      x[column] = (x[column] as number) - sum;
    }
    for (let column = 0; column < size; column++) {
      x[column] = (x[column] as number) / (values[(bases[column] as number) + column] as number);
    }
    for (let column = size - 1; column > 0; column--) {
      const base = bases[column] as number;
      const known = x[column] as number;
      for (let row = tops[column] as number; row < column; row++) {
        x[row] = (x[row] as number) - (values[base + row] as number) * known;
      }
    }
    return Float64Array.from(places, (place) => x[place] as number);
  }

  clear(): void {
    this.values.fill(0);
  }
}
