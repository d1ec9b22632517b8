import { formatPath, InputError, type Issue, type Path } from '@timbercodes/units';
import { type Bar, barOf, stiffnessOf } from './bar.js';
import type { Frame, FrameNode } from './model.js';
import { Skyline, type Unknowns } from './skyline.js';

/** A valid frame with its unknowns numbered. Node n has the freedoms 3n (x), 3n + 1 (y) and 3n + 2 (rotation). */
export interface Assembly {
  readonly nodes: readonly FrameNode[];
  readonly bars: readonly Bar[];
  readonly nodeIndex: ReadonlyMap<string, number>;
  readonly barIndex: ReadonlyMap<string, number>;
  /** Each freedom's support stiffness. */
  readonly springs: readonly number[];
  /** Each freedom's unknown; -1 where it is fixed, or is the rotation of a full pin. */
  readonly unknownOf: readonly number[];
  readonly barUnknowns: readonly Unknowns[];
  readonly size: number;
}

const directions = ['x', 'y', 'rotation'] as const;

export const freedomsOf = ({ start, end }: Bar): number[] => [
  3 * start,
  3 * start + 1,
  3 * start + 2,
  3 * end,
  3 * end + 1,
  3 * end + 2,
];

/** Numbers the unknowns. Throws an `InputError` with every fault of the frame. */
export function assemble({ nodes, members }: Frame): Assembly {
  const issues: Issue[] = [];
  const refuse = (path: Path, message: string): void => void issues.push({ path: formatPath(path), message });
  const nodeIndex = new Map<string, number>();
  nodes.forEach(({ id, x, y, support }, index) => {
    if (nodeIndex.has(id)) refuse(['nodes', id], `Two nodes are named "${id}". Give each its own name.`);
    if (!Number.isFinite(x + y)) refuse(['nodes', id], `Found x = ${x}, y = ${y}. Give finite coordinates.`);
    for (const direction of directions) {
      const stiffness = support?.[direction] ?? Infinity;
      if (!(stiffness > 0)) refuse(['supports', id, direction], `Found ${stiffness}. Give a stiffness above 0.`);
    }
    nodeIndex.set(id, index);
  });

  const barIndex = new Map<string, number>();
  const bars: Bar[] = [];
  members.forEach((member, index) => {
    const fault = (key: string, message: string): void => refuse(['members', index, key], message);
    if (barIndex.has(member.id)) fault('id', `Two members are named "${member.id}". Give each its own name.`);
    barIndex.set(member.id, index);
    for (const key of ['EA', 'EI'] as const) {
      if (!(member[key] > 0 && member[key] < Infinity)) fault(key, `Found ${member[key]}. Give a stiffness above 0.`);
    }
    if (!((member.GAs ?? 1) > 0)) fault('GAs', `Found ${member.GAs}. Give a stiffness above 0.`);
    if (member.ends?.some((k) => !(k >= 0))) fault('ends', `Found ${member.ends.join(', ')}. Give 0 or more.`);
    if (member.slip?.some((k) => !(k > 0))) fault('slip', `Found ${member.slip.join(', ')}. Give more than 0.`);
    const [start, end] = (['from', 'to'] as const).map((key) => {
      if (!nodeIndex.has(member[key])) fault(key, `There is no node "${member[key]}".`);
      return nodeIndex.get(member[key]);
    });
    if (start === undefined || end === undefined) return;
    const [a, b] = [nodes[start], nodes[end]] as [FrameNode, FrameNode];
    const bar = barOf(member, start, end, b.x - a.x, b.y - a.y);
    if (bar.length < 1) fault('to', `Member "${member.id}" is ${bar.length} mm long. It must be at least 1 mm.`);
    bars.push(bar);
  });
  if (members.length === 0) refuse(['members'], 'Found no member. Give at least one.');
  const joined = new Set(members.flatMap(({ from, to }) => [from, to]));
  for (const { id } of nodes) if (!joined.has(id)) refuse(['nodes', id], `No member is joined to node "${id}".`);
  if (issues.length > 0) throw new InputError(issues);

  const turning = new Set<number>();
  for (const { start, end, member } of bars) {
    if (member.ends?.[0] !== 0) turning.add(3 * start + 2);
    if (member.ends?.[1] !== 0) turning.add(3 * end + 2);
  }
  const springs = nodes.flatMap(({ support }) => directions.map((direction) => support?.[direction] ?? 0));
  let size = 0;
  const unknownOf = springs.map((spring, freedom) => {
    const fullPin = freedom % 3 === 2 && spring === 0 && !turning.has(freedom);
    return spring === Infinity || fullPin ? -1 : size++;
  });
  const barUnknowns = bars.map((bar) => freedomsOf(bar).map((freedom) => unknownOf[freedom] as number));
  return { nodes, bars, nodeIndex, barIndex, springs, unknownOf, barUnknowns, size };
}

export function addSprings(matrix: Skyline, { springs, unknownOf }: Assembly): void {
  springs.forEach((spring, freedom) => spring > 0 && matrix.add([unknownOf[freedom] as number], [spring]));
}

/** The factorised stiffness. A mechanism is refused with its node and direction, whatever the loads. */
export function factorisedStiffness(assembly: Assembly): Skyline {
  const { nodes, bars, barUnknowns, unknownOf, size } = assembly;
  const matrix = new Skyline(size, barUnknowns);
  // Across bars in line a diagonal may be mere rounding, so it is also measured against the stiffness along them.
  const scales = new Float64Array(size);
  bars.forEach((bar, index) => {
    const unknowns = barUnknowns[index] as Unknowns;
    matrix.add(unknowns, stiffnessOf(bar));
    unknowns.forEach((unknown, end) => {
      if (unknown >= 0 && end % 3 < 2) scales[unknown] = Math.max(scales[unknown] as number, bar.axial * 1e-4);
    });
  });
  addSprings(matrix, assembly);
  const free = matrix.factorise(1e-11, scales);
  if (free === undefined) return matrix;
  const freedom = unknownOf.indexOf(free);
  const { id } = nodes[Math.floor(freedom / 3)] as FrameNode;
  const motion = ['move along x', 'move along y', 'rotate'][freedom % 3] as string;
  throw new InputError(
    formatPath(['nodes', id]),
    `The frame is a mechanism: node "${id}" is free to ${motion}. Add a support or a member, or make a joint rigid.`,
  );
}
