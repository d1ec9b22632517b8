/** The nodes along one side of a section. Only those that symmetry leaves are solved, counted from a heated face. */
export interface MeshLine {
  /** Of the solved nodes, in m: the distance to the next, and the width that each stands for. */
  readonly gaps: Float64Array;
  readonly widths: Float64Array;
  /** How many of the line's two ends are heated. With two, the solved half ends at the plane of symmetry. */
  readonly heatedEnds: number;
  /** Of all nodes from one face to the other: the position in mm, and the solved node that gives the temperature. */
  readonly positions: Float64Array;
  readonly solved: Int32Array;
}

const growth = 1.15;
const leastCells = 40;

/** The width that each node stands for: half of the gap on either side. */
export function tributaryWidths(positions: ArrayLike<number>): Float64Array {
  return Float64Array.from(positions, (at, index) => ((positions[index + 1] ?? at) - (positions[index - 1] ?? at)) / 2);
}

/** Even cells as far as `fineDepth`, then ever larger ones, scaled to end at `length`. */
function gradedNodes(length: number, cell: number, fineDepth: number, largest: number): number[] {
  const nodes = [0];
  for (let at = 0, size = Math.min(cell, largest); at < length - 1e-9; nodes.push(at)) {
    if (at >= fineDepth) size = Math.min(size * growth, largest);
    at += size;
  }
  const scale = length / (nodes.at(-1) as number);
  return nodes.map((at) => at * scale);
}

/** The mesh across a side of `length` mm whose first and last faces may be heated. */
export function meshLine(length: number, first: boolean, last: boolean, cell: number, fineDepth: number): MeshLine {
  const heatedEnds = Number(first) + Number(last);
  if (heatedEnds === 0) {
    // Nothing varies this way, so one node is solved.
    const positions = Float64Array.from({ length: leastCells + 1 }, (_, index) => (length * index) / leastCells);
    const solved = new Int32Array(positions.length);
    return { gaps: new Float64Array(0), widths: Float64Array.of(length / 1000), heatedEnds, positions, solved };
  }
  const nodes = gradedNodes(length / heatedEnds, cell, fineDepth, length / leastCells);
  const forward = nodes.map((at, node) => ({ at, node }));
  const backward = forward.map(({ at, node }) => ({ at: length - at, node })).reverse();
  const all = first && last ? [...forward, ...backward.slice(1)] : first ? forward : backward;
  return {
    gaps: Float64Array.from(nodes.slice(1), (at, index) => (at - (nodes[index] as number)) / 1000),
    widths: tributaryWidths(nodes).map((width) => width / 1000),
    heatedEnds,
    positions: Float64Array.from(all, ({ at }) => at),
    solved: Int32Array.from(all, ({ node }) => node),
  };
}
