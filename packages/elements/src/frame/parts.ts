import type { FrameLoad, FrameSolution, FrameSolver } from '@timbercodes/analysis';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { ActingCase } from '../loads/load-cases.js';
import type { Factored } from '../loads/rules.js';
import type { LoadPart } from '../loads/superposition.js';
import type { Action } from './actions.js';

/** Each place of a patterned case costs a solution and a diagram of every member, so their number is bounded. */
const mostPlaces = 60;

/** The loads that act as one: a whole case, or each member and node of a patterned one. */
export function partsOf(
  actions: readonly Action[],
  cases: readonly ActingCase[],
  context: Context,
): LoadPart<readonly Action[]>[] {
  return cases.flatMap(({ name, patterned }) => {
    const own = actions.filter(({ loadCase }) => loadCase.name === name);
    const part = (some: readonly Action[], pattern?: string): LoadPart<readonly Action[]> => {
      const [points, distributed] = [true, false].map((wanted) => some.filter(({ point }) => point === wanted));
      return {
        caseName: name,
        pattern,
        points: points?.length ? points : undefined,
        distributed: distributed?.length ? distributed : undefined,
      };
    };
    const places = [...new Set(own.map(({ place }) => place))];
    if (!patterned) return [part(own)];
    if (places.length > mostPlaces) {
      const message = `"${name}" loads more than ${mostPlaces} members and nodes, so it is not patterned. Split it into cases of your own, or set patterned: false.`;
      context.skip('pattern-loading', message, 'loadCases');
      return [part(own)];
    }
    if (places.length > 1) {
      const message = `"${name}" may be absent from any of its members and nodes; each force takes its worst pattern.`;
      context.assume('pattern-loading', message, 'loadCases');
    }
    return places.map((place) =>
      part(
        own.filter((action) => action.place === place),
        place,
      ),
    );
  });
}

/** Solves for these loads, and puts a refusal at the load's own entry. */
export function solveFor(solver: FrameSolver, actions: readonly Action[]): FrameSolution {
  try {
    return solver.solve(actions.map(({ load }) => load));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const entry = (path: string): string => actions[Number(/\d+/.exec(path)?.[0])]?.path ?? path;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: entry(issue.path) })));
  }
}

export function mapParts<From, To>(parts: readonly LoadPart<From>[], map: (from: From) => To): LoadPart<To>[] {
  return parts.map(({ distributed, points, ...part }) => ({
    ...part,
    distributed: distributed && map(distributed),
    points: points && map(points),
  }));
}

function scaled(load: FrameLoad, by: number): FrameLoad {
  if ('node' in load) return { ...load, Fx: (load.Fx ?? 0) * by, Fy: (load.Fy ?? 0) * by, M: (load.M ?? 0) * by };
  if ('point' in load) return { ...load, point: load.point * by };
  const { intensity: q } = load;
  return { ...load, intensity: typeof q === 'number' ? q * by : [q[0] * by, q[1] * by] };
}

/** All the loads of a sum of cases, factored and unpatterned. */
export function factoredLoads(actions: readonly Action[], cases: readonly Factored[]): FrameLoad[] {
  return cases.flatMap(({ loadCase, factor, pointFactor = factor }) =>
    actions
      .filter((action) => action.loadCase.name === loadCase.name)
      .map(({ load, point }) => scaled(load, (point ? pointFactor : factor).value)),
  );
}
