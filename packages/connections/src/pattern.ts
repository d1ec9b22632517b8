/** A fastener's place in the plane of the joint, in mm. */
export interface Position {
  readonly x: number;
  readonly z: number;
}

/** `rows` rows along x of `perRow` fasteners, `a1` apart in a row and `a2` between rows, about their centroid. */
export function gridPattern(rows: number, perRow: number, a1: number, a2: number): Position[] {
  return Array.from({ length: rows * perRow }, (_, index) => ({
    x: ((index % perRow) - (perRow - 1) / 2) * a1,
    z: ((rows - 1) / 2 - Math.floor(index / perRow)) * a2,
  }));
}

/** Fasteners evenly round a circle, anticlockwise from the angle `start` (rad) to the x axis. */
export function circlePattern(count: number, radius: number, start = 0): Position[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = start + (2 * Math.PI * index) / count;
    return { x: radius * Math.cos(angle), z: radius * Math.sin(angle) };
  });
}

/** The same pattern with its centroid as the origin. */
export function centred(positions: readonly Position[]): Position[] {
  const mean = (axis: 'x' | 'z'): number => positions.reduce((total, at) => total + at[axis], 0) / positions.length;
  const [x, z] = [mean('x'), mean('z')];
  return positions.map((at) => ({ x: at.x - x, z: at.z - z }));
}

/** The same pattern in axes whose x lies at `angle` (rad, anticlockwise) to the old one. */
export function inAxesAt(positions: readonly Position[], angle: number): Position[] {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  return positions.map(({ x, z }) => ({ x: x * c + z * s, z: z * c - x * s }));
}

/** The fasteners, by their places in the list, of each row along x, from left to right. A row is less than `width` wide. */
export function rowsOf(positions: readonly Position[], width: number): number[][] {
  const rows: (Position & { index: number })[][] = [];
  for (const at of positions.map((position, index) => ({ ...position, index })).sort((a, b) => b.z - a.z)) {
    const row = rows.at(-1);
    if (row?.[0] && row[0].z - at.z < width) row.push(at);
    else rows.push([at]);
  }
  return rows.map((row) => row.sort((a, b) => a.x - b.x).map(({ index }) => index));
}
