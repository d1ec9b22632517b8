import { Diagram, type FrameNode, type FrameSolution, type FrameSolver } from '@timbercodes/analysis';
import { analysed } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { type DeflectingLength, type Deflection, deflectionCriteria, deflectionsOf } from '../loads/deflection.js';
import { effects, type Peak } from '../loads/peak.js';
import type { DeflectionCriterion, Factored } from '../loads/rules.js';
import { envelopesOf, type LoadPart } from '../loads/superposition.js';
import { givenLength } from '../member/index.js';
import { type Bar, hasSprings, solverOf } from './bars.js';
import { lengthOf } from './buckling-length.js';
import { placeOn } from './forces.js';
import { extentOf } from './layout.js';
import type { Model } from './model.js';
import { mapParts, solveFor } from './parts.js';
import { frames } from './rules.js';

/** A member's displacement along and across itself (towards local -y), its ends' included. */
export function movementOf(bar: Bar, solution: FrameSolution): { along: Diagram; across: Diagram } {
  const [start, end] = [bar.from, bar.to].map(({ id }) => {
    const { ux, uy } = solution.displacement(id);
    return ux * bar.cos + uy * bar.sin;
  }) as [number, number];
  return { along: Diagram.line(bar.length, start, end), across: solution.member(bar.id).deflection };
}

type Measure = (bar: Bar, solution: FrameSolution) => Diagram;

const downward: Measure = (bar, solution) => {
  const { along, across } = movementOf(bar, solution);
  return across.times(bar.cos).plus(along, -bar.sin);
};
const sideways: Measure = ({ from, to, length }, solution) =>
  Diagram.line(length, solution.displacement(from.id).ux, solution.displacement(to.id).ux);
const bowing: Measure = ({ id, length }, solution) => {
  const { deflection } = solution.member(id);
  return deflection.plus(Diagram.line(length, deflection.at(0), deflection.at(length)), -1);
};

/** What one part of the loads moves: a solution, less another where the share of the joints is wanted alone. */
interface Movement {
  readonly of: FrameSolution;
  readonly less?: FrameSolution;
}

const slipOf = (name: string): string => `${name} slip`;

/** The criteria of the member that creeps most. */
function criteriaOf({ bars, cases }: Model, context: Context): { bar: Bar; criteria: DeflectionCriterion[] } {
  const creep = (criteria: readonly DeflectionCriterion[]): number =>
    criteria.flatMap(({ sums }) => sums.flat()).reduce((total, { factor }) => total + factor.value, 0);
  return [...new Map(bars.map((bar) => [bar.piece, bar])).values()]
    .map((bar) => ({ bar, criteria: deflectionCriteria(bar.piece, cases, context) }))
    .reduce((a, b) => (creep(b.criteria) > creep(a.criteria) ? b : a));
}

/** Where the code lets joints creep more than timber, their share of each case is a case of its own. */
function movementsOf(model: Model, context: Context): [DeflectionCriterion[], LoadPart<Movement>[]] {
  const { nodes, bars, cases, parts, solver } = model;
  const { bar, criteria } = criteriaOf(model, context);
  const moved = (by: FrameSolver, less?: FrameSolver): LoadPart<Movement>[] =>
    mapParts(parts, (actions) => ({ of: solveFor(by, actions), less: less && solveFor(less, actions) }));
  if (!bars.some(hasSprings) || !context.covers(frames)) return [criteria, moved(solver)];

  const tight = solverOf(nodes, bars, ({ ends }) => ({ ends: [ends[0] && Infinity, ends[1] && Infinity] }));
  const ofJoints = deflectionCriteria(bar.piece, cases, context, context.rules(frames).slipDeflection);
  const renamed = (one: Factored): Factored => ({
    ...one,
    loadCase: { ...one.loadCase, name: slipOf(one.loadCase.name) },
  });
  return [
    criteria.map((criterion, at) => ({
      ...criterion,
      sums: criterion.sums.map((sum, index) => [...sum, ...(ofJoints[at]?.sums[index] ?? sum).map(renamed)]),
    })),
    [...moved(tight), ...moved(solver, tight).map((part) => ({ ...part, caseName: slipOf(part.caseName) }))],
  ];
}

/** The spans between supports, and what overhangs the outer ones. */
function stretchesOf(nodes: readonly FrameNode[]): { name: string; from: number; to: number; overhang: boolean }[] {
  const held = nodes.filter(({ support }) => support?.y).sort((a, b) => a.x - b.x);
  const [left, right] = extentOf(nodes, 'x');
  return [undefined, ...held]
    .map((start, index) => {
      const end = held[index];
      const name = start && end ? `span ${start.id} to ${end.id}` : `overhang beyond ${(start ?? end)?.id}`;
      return { name, from: start?.x ?? left, to: end?.x ?? right, overhang: !start || !end };
    })
    .filter(({ from, to }) => to - from >= 1);
}

/** Each span's deflection, the sway of a frame that is not triangulated, and the worst bow of a member. */
export function frameDeflections(model: Model, context: Context): Deflection[] {
  const { frame, nodes, bars, triangulated } = model;
  const [criteria, movements] = movementsOf(model, context);

  function peakOver(measure: Measure, reaches: readonly (readonly [Bar, number, number])[]): DeflectingLength['peak'] {
    const each = reaches.map(([bar, from, to]): DeflectingLength['peak'] => {
      const envelopes = envelopesOf(movements, effects.deflection, ({ of, less }) =>
        less ? measure(bar, of).plus(measure(bar, less), -1) : measure(bar, of),
      );
      return (cases, sense) => envelopes.peak(cases, sense, from, to, (x) => `${bar.id} ${placeOn(bar)(x)}`);
    });
    return (cases, sense) => each.map((peak) => peak(cases, sense)).reduce((a, b): Peak => (b.size > a.size ? b : a));
  }
  const whole = (bar: Bar): [Bar, number, number] => [bar, 0, bar.length];

  const places = stretchesOf(nodes).flatMap(({ name, from, to, overhang }): DeflectingLength[] => {
    const reaches = bars.flatMap((bar): [Bar, number, number][] => {
      if (Math.abs(bar.cos) < 1e-6) return [];
      const [a, b] = [(from - bar.from.x) / bar.cos, (to - bar.from.x) / bar.cos];
      const [low, high] = [Math.max(0, Math.min(a, b)), Math.min(bar.length, Math.max(a, b))];
      return high - low > 0.01 ? [[bar, low, high]] : [];
    });
    const length = analysed('L', to - from, `${name}, on plan`, { unit: 'mm' });
    const camber = overhang ? undefined : givenLength('u_c', frame.camber, 'camber');
    return reaches.length > 0
      ? [{ name, length, cantilever: overhang, camber, peak: peakOver(downward, reaches) }]
      : [];
  });
  const [bottom, top] = extentOf(nodes, 'y');
  if (!triangulated && top - bottom >= 1) {
    const length = analysed('H', top - bottom, 'height of the frame', { unit: 'mm' });
    places.push({ name: 'sway', length, cantilever: true, peak: peakOver(sideways, bars.map(whole)) });
    context.assume('sway-limit', 'Sway is limited as the deflection of a cantilever of the whole height is.');
  }

  const bows = bars.map((bar): DeflectingLength => {
    const name = `${bar.id}, between its nodes`;
    return { name, length: lengthOf(bar), cantilever: false, peak: peakOver(bowing, [whole(bar)]) };
  });
  return criteria.flatMap((criterion) => [
    ...deflectionsOf([criterion], places),
    ...deflectionsOf([criterion], bows)
      .sort((a, b) => Math.round((b.size / b.limit - a.size / a.limit) * 1e9))
      .slice(0, 1),
  ]);
}
