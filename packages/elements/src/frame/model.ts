import type { FrameNode, FrameSolution, FrameSolver } from '@timbercodes/analysis';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type ActingCase, actingCases } from '../loads/load-cases.js';
import type { LoadPart } from '../loads/superposition.js';
import { type Action, actionsOf, weightOf } from './actions.js';
import { type Bar, barsOf, isTriangulated, solverOf } from './bars.js';
import type { Frame } from './frame.js';
import { layoutOf } from './layout.js';
import { partsOf, solveFor } from './parts.js';

/** A frame with its loads, solved case by case with the stiffness that it has in service. */
export interface Model {
  readonly frame: Frame;
  readonly nodes: readonly FrameNode[];
  readonly bars: readonly Bar[];
  readonly solver: FrameSolver;
  readonly triangulated: boolean;
  readonly actions: readonly Action[];
  readonly guessedWeight: boolean;
  readonly cases: readonly ActingCase[];
  readonly parts: readonly LoadPart<readonly Action[]>[];
  readonly solutions: ReadonlyMap<string, FrameSolution>;
}

export function modelOf(frame: Frame, context: Context): Model {
  const layout = layoutOf(frame);
  const { nodes } = layout;
  const bars = barsOf(frame, layout, context);
  const solver = solverOf(nodes, bars);
  const { own, guessed } = weightOf(frame, bars, context);
  const actions = [...actionsOf(frame, layout, bars, context), ...own];
  if (actions.length === 0) throw new InputError('loads', 'holds no load, and selfWeight is false. Give at least one.');
  const cases = actingCases(actions);
  const loadsOf = (name: string): Action[] => actions.filter(({ loadCase }) => loadCase.name === name);
  return {
    frame,
    nodes,
    bars,
    solver,
    triangulated: isTriangulated(nodes, bars),
    actions,
    guessedWeight: guessed,
    cases,
    parts: partsOf(actions, cases, context),
    solutions: new Map(cases.map(({ name }) => [name, solveFor(solver, loadsOf(name))])),
  };
}

/** The result's `analysis`: first order and unfactored, in N, mm and rad. */
export function analysisOf({ frame, nodes, bars, solutions }: Model): Record<string, unknown> {
  const byId = <T extends { id: string }>(items: readonly T[], of: (id: string) => unknown): unknown =>
    Object.fromEntries(items.map(({ id }) => [id, of(id)]));
  const supported = nodes.filter(({ support }) => support);
  const cases = [...solutions].map(([name, solution]) => [
    name,
    {
      reactions: byId(supported, (id) => solution.reaction(id)),
      displacements: byId(nodes, (id) => solution.displacement(id)),
      members: byId(bars, (id) => {
        const { start, end, moment } = solution.member(id);
        return { start, end, Mmax: moment.max().value, Mmin: moment.min().value };
      }),
      ...(frame.buckling && { bucklingFactor: solution.bucklingFactor() }),
    },
  ]);
  return { cases: Object.fromEntries(cases) };
}
