import type { Diagram, FrameNode, FrameSolution, FrameSolver } from '@timbercodes/analysis';
import { effects } from '../loads/peak.js';
import { type Envelopes, envelopesOf, type LoadPart } from '../loads/superposition.js';
import type { Action } from './actions.js';
import { type Bar, pinned, solverOf } from './bars.js';
import { continuations } from './outline.js';
import { mapParts, solveFor } from './parts.js';
import type { SimplifiedAnalysis } from './rules.js';

type Force = 'axial' | 'shear' | 'moment';

/** A member's forces under any sum of cases. */
export type BarForces = Readonly<Record<Force, Envelopes>>;

/** The frame under one part of the loads, as the checks for strength see it. */
export interface Response extends Pick<FrameSolution, 'reaction'> {
  diagram(bar: Bar, force: Force): Diagram;
}

type Responder = (actions: readonly Action[]) => Response;

export function elastic(solver: FrameSolver): Responder {
  return (actions) => {
    const solution = solveFor(solver, actions);
    return { reaction: (node) => solution.reaction(node), diagram: ({ id }, force) => solution.member(id)[force] };
  };
}

/** Reducing a chord's node moments, and finding its span moments from those, blends it with a row of simple spans. */
export function asSimpleTruss(
  nodes: readonly FrameNode[],
  bars: readonly Bar[],
  { nodeMoments }: SimplifiedAnalysis,
): Responder {
  const truss = elastic(solverOf(nodes, bars, pinned));
  const held = nodes.map((node) => ({ ...node, support: { x: Infinity, y: Infinity } }));
  const chords = elastic(
    solverOf(held, bars, (bar) => {
      const [before, after] = continuations(bar, bars);
      return { ends: [before ? Infinity : 0, after ? Infinity : 0] };
    }),
  );
  return (actions) => {
    const [simple, continuous] = [truss(actions), chords(actions)];
    return {
      reaction: simple.reaction,
      diagram(bar, force) {
        const own = simple.diagram(bar, force);
        return force === 'axial' ? own : own.times(1 - nodeMoments).plus(continuous.diagram(bar, force), nodeMoments);
      },
    };
  };
}

export interface Forces {
  readonly responses: readonly LoadPart<Response>[];
  of(bar: Bar): BarForces;
}

export function forcesOf(parts: readonly LoadPart<readonly Action[]>[], respond: Responder): Forces {
  const responses = mapParts(parts, respond);
  return {
    responses,
    of(bar) {
      const envelopes = (force: Force): Envelopes =>
        envelopesOf(responses, effects[force], (response) => response.diagram(bar, force));
      return { axial: envelopes('axial'), shear: envelopes('shear'), moment: envelopes('moment') };
    },
  };
}

/** A place along a member, in words. */
export function placeOn({ from, to, length }: Bar): (x: number) => string {
  return (x) =>
    x < 0.5 || x > length - 0.5
      ? `at node ${(x < 0.5 ? from : to).id}`
      : `${Math.round((100 * x) / length)} % of the way from ${from.id} to ${to.id}`;
}
