import { InputError } from '@timbercodes/units';
import { assemble, type Assembly, factorisedStiffness, freedomsOf } from './assembly.js';
import { type Bar, type EndValues, toGlobal, toLocal } from './bar.js';
import { fixedEndForces } from './bar-loads.js';
import { bucklingFactor } from './buckling.js';
import { sortLoads } from './frame-loads.js';
import { localForces, type MemberSolution, memberSolution } from './member-solution.js';
import type { Frame, FrameLoad, NodeForces } from './model.js';
import type { Skyline } from './skyline.js';

/** In mm and rad, anticlockwise. `rz` is null where every member is pinned. */
export interface Displacement {
  readonly ux: number;
  readonly uy: number;
  readonly rz: number | null;
}

/** A frame under one set of loads, to first order. */
export interface FrameSolution {
  displacement(node: string): Displacement;
  /** What the support exerts on the frame; zero in a direction that is free. */
  reaction(node: string): NodeForces;
  member(id: string): MemberSolution;
  /** The least factor on these loads at which the frame buckles elastically in its plane; null if it never does. */
  bucklingFactor(): number | null;
}

/** A frame whose stiffness is factorised, ready for any number of sets of loads. */
export interface FrameSolver {
  solve(loads: readonly FrameLoad[]): FrameSolution;
}

/** The linear stiffness method, in N and mm. Throws an `InputError` for a faulty frame or a mechanism. */
export function planeFrame(frame: Frame): FrameSolver {
  const assembly = assemble(frame);
  const stiffness = factorisedStiffness(assembly);
  return { solve: (loads) => solve(assembly, stiffness, loads) };
}

function indexOf(indices: ReadonlyMap<string, number>, id: string, what: string): number {
  const index = indices.get(id);
  if (index === undefined) throw new InputError('', `There is no ${what} "${id}".`);
  return index;
}

function subtractAtEnds(totals: Float64Array, bar: Bar, local: EndValues): void {
  const forces = toGlobal(bar, local);
  freedomsOf(bar).forEach((freedom, end) => (totals[freedom] = (totals[freedom] as number) - (forces[end] as number)));
}

function solve(assembly: Assembly, stiffness: Skyline, loads: readonly FrameLoad[]): FrameSolution {
  const { bars, nodeIndex, barIndex, springs, unknownOf, size } = assembly;
  const { onNodes, onBars } = sortLoads(assembly, loads);
  const totals = onNodes.slice();
  for (const [index, carried] of onBars) {
    subtractAtEnds(totals, bars[index] as Bar, fixedEndForces(bars[index] as Bar, carried));
  }
  const forces = new Float64Array(size);
  unknownOf.forEach((unknown, freedom) => unknown >= 0 && (forces[unknown] = totals[freedom] as number));
  const unknowns = stiffness.solve(forces);
  const moved = (freedom: number): number => unknowns[unknownOf[freedom] as number] ?? 0;
  const movedEnds = (bar: Bar): EndValues => toLocal(bar, freedomsOf(bar).map(moved) as unknown as EndValues);

  const members: MemberSolution[] = [];
  function memberAt(index: number): MemberSolution {
    const bar = bars[index] as Bar;
    return (members[index] ??= memberSolution(bar, onBars.get(index) ?? [], movedEnds(bar)));
  }

  let unbalanced: Float64Array | undefined;
  function reactionAt(freedom: number): number {
    if (!unbalanced) {
      const left = (unbalanced = onNodes.slice());
      bars.forEach((bar, index) =>
        subtractAtEnds(left, bar, localForces(bar, onBars.get(index) ?? [], movedEnds(bar))),
      );
    }
    return springs[freedom] === 0 ? 0 : 0 - (unbalanced[freedom] as number);
  }

  return {
    displacement(node) {
      const first = 3 * indexOf(nodeIndex, node, 'node');
      const fullPin = unknownOf[first + 2] === -1 && springs[first + 2] === 0;
      return { ux: moved(first), uy: moved(first + 1), rz: fullPin ? null : moved(first + 2) };
    },
    reaction(node) {
      const first = 3 * indexOf(nodeIndex, node, 'node');
      return { Fx: reactionAt(first), Fy: reactionAt(first + 1), M: reactionAt(first + 2) };
    },
    member: (id) => memberAt(indexOf(barIndex, id, 'member')),
    bucklingFactor: () =>
      bucklingFactor(
        assembly,
        bars.map((_, index) => memberAt(index)),
      ),
  };
}
