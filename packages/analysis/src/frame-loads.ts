import { InputError, type Issue } from '@timbercodes/units';
import type { Assembly } from './assembly.js';
import { type BarLoad, localDirection } from './bar-loads.js';
import { endTolerance, type FrameLoad, intensitiesOf } from './model.js';

/** One set of loads, as forces on each freedom and loads on each bar. */
interface SortedLoads {
  readonly onNodes: Float64Array;
  readonly onBars: ReadonlyMap<number, readonly BarLoad[]>;
}

/** Throws an `InputError` with every load that has no place on the frame. */
export function sortLoads(assembly: Assembly, loads: readonly FrameLoad[]): SortedLoads {
  const { bars, nodeIndex, barIndex, springs, unknownOf } = assembly;
  const onNodes = new Float64Array(springs.length);
  const onBars = new Map<number, BarLoad[]>();
  const onNode = (node: number, ...forces: number[]): void =>
    forces.forEach((force, axis) => (onNodes[3 * node + axis] = (onNodes[3 * node + axis] as number) + force));

  /** Returns the fault, if there is one. */
  function place(load: FrameLoad): string | undefined {
    if ('node' in load) {
      const { Fx = 0, Fy = 0, M = 0 } = load;
      const node = nodeIndex.get(load.node);
      if (node === undefined) return `There is no node "${load.node}".`;
      if (!Number.isFinite(Fx + Fy + M)) return 'Found a force that is not finite.';
      if (M !== 0 && unknownOf[3 * node + 2] === -1 && springs[3 * node + 2] === 0) {
        return `Every member is pinned at node "${load.node}", so nothing can take a moment there.`;
      }
      return void onNode(node, Fx, Fy, M);
    }
    const index = barIndex.get(load.member) ?? -1;
    const bar = bars[index];
    if (!bar) return `There is no member "${load.member}".`;
    const { length, cos, sin } = bar;
    const { x, y } = localDirection(bar, load.direction);
    const [start, end] = 'point' in load ? [load.point, load.point] : intensitiesOf(load);
    const [from, to] = 'point' in load ? [load.at, load.at] : [load.from ?? 0, load.to ?? length];
    if (!Number.isFinite(start + end)) return 'Found a load that is not finite.';
    if (!(from >= -endTolerance && to <= length + endTolerance)) {
      return `The load lies outside member "${load.member}", which is ${Number(length.toFixed(2))} mm long.`;
    }
    if ('point' in load && (from <= endTolerance || from >= length - endTolerance)) {
      return void onNode(
        from < length / 2 ? bar.start : bar.end,
        start * (cos * x - sin * y),
        start * (sin * x + cos * y),
      );
    }
    if (!('point' in load) && from >= to)
      return `The load runs from ${from} mm to ${to} mm. It must end after it starts.`;
    const placed = { x, y, from: Math.max(from, 0), to: Math.min(to, length), start, end };
    if (!('point' in load) && placed.from >= placed.to) return undefined;
    if (!onBars.get(index)?.push(placed)) onBars.set(index, [placed]);
    return undefined;
  }

  const issues = loads.flatMap((load, index): Issue[] => {
    const message = place(load);
    return message ? [{ path: `loads[${index}]`, message }] : [];
  });
  if (issues.length > 0) throw new InputError(issues);
  return { onNodes, onBars };
}
