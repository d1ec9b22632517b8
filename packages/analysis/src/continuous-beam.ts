import { InputError } from '@timbercodes/units';
import { Diagram } from './diagram.js';
import { planeFrame } from './frame.js';
import { endTolerance, type FrameLoad, intensitiesOf, type LineLoad, type PointLoad } from './model.js';

/** A prismatic beam on rigid supports. Lengths are in mm along it, and places are measured from its left end. */
export interface ContinuousBeam {
  readonly spans: readonly number[];
  readonly overhangs?: readonly [left: number, right: number];
  readonly EI: number;
  /** G times the shear area. Left out: no shear deformation. */
  readonly GAs?: number;
  /** In rad, rising to the right. Every support holds the beam vertically, and the first also horizontally. */
  readonly slope?: number;
  /** Counts only where the beam slopes. Left out: the beam all but keeps its length. */
  readonly EA?: number;
}

export type BeamLoad = PointLoad | LineLoad;

/** A beam under one set of loads. Each diagram runs over its whole length, and is worked out when first read. */
export interface BeamSolution {
  /** Vertical, positive upward, one for each support. */
  readonly reactions: readonly number[];
  /** The horizontal reaction of the first support, positive to the right. */
  readonly thrust: number;
  /** Positive in tension. */
  readonly axial: Diagram;
  readonly shear: Diagram;
  /** Positive in sagging. */
  readonly moment: Diagram;
  /** Across the beam, positive downward. */
  readonly deflection: Diagram;
}

/** A beam whose stiffness is factorised, ready for any number of sets of loads. */
export interface BeamSolver {
  solve(loads: readonly BeamLoad[]): BeamSolution;
}

/** The parts of these loads that lie between two places. A point load on `from` counts; one on `to` does not. */
export function loadsBetween<Load extends BeamLoad>(loads: readonly Load[], from: number, to: number): Load[] {
  return loads.flatMap((load): Load[] => {
    if ('point' in load) return load.at >= from && load.at < to ? [load] : [];
    const [first = -Infinity, last = Infinity] = [load.from, load.to];
    const [start, end] = intensitiesOf(load);
    const part = { from: Math.max(from, first), to: Math.min(to, last) };
    if (part.to - part.from < 1e-6) return [];
    const at = (x: number): number => (start === end ? start : start + ((end - start) * (x - first)) / (last - first));
    return [{ ...load, ...part, intensity: [at(part.from), at(part.to)] }];
  });
}

/** A continuous beam, solved as a plane frame with one member for each span and overhang. */
export function continuousBeam({ spans, overhangs = [0, 0], EI, GAs, EA, slope = 0 }: ContinuousBeam): BeamSolver {
  if (spans.length === 0 || spans.some((span) => !(span >= 1 && span < Infinity))) {
    throw new InputError('spans', `Found [${spans.join(', ')}]. Give one or more spans of at least 1 mm.`);
  }
  if (overhangs.some((overhang) => !(overhang === 0 || (overhang >= 1 && overhang < Infinity)))) {
    throw new InputError('overhangs', `Found [${overhangs.join(', ')}]. Give 0, or at least 1 mm.`);
  }
  if (!(Math.abs(slope) < Math.PI / 2)) throw new InputError('slope', `Found ${slope}. Give less than π/2 rad.`);
  const lengths = [overhangs[0], ...spans, overhangs[1]].filter((length) => length > 0);
  const places = [0];
  for (const length of lengths) places.push((places.at(-1) as number) + length);
  const total = places.at(-1) as number;
  const first = overhangs[0] > 0 ? 1 : 0;
  const supported = Array.from({ length: spans.length + 1 }, (_, index) => String(first + index));

  const frame = planeFrame({
    nodes: places.map((place, index) => ({
      id: String(index),
      x: place * Math.cos(slope),
      y: place * Math.sin(slope),
      support:
        index === first
          ? { x: Infinity, y: Infinity }
          : supported.includes(String(index))
            ? { y: Infinity }
            : undefined,
    })),
    members: lengths.map((length, index) => {
      const id = String(index);
      return { id, from: id, to: String(index + 1), EI, GAs, EA: EA ?? (1e7 * EI) / length ** 2 };
    }),
  });

  function onMembers(load: BeamLoad, index: number): FrameLoad[] {
    const whole = 'point' in load ? load : { ...load, from: load.from ?? 0, to: load.to ?? total };
    const [from, to] = 'point' in whole ? [whole.at, whole.at] : [whole.from, whole.to];
    if (!(from >= -endTolerance && from <= to && to <= total + endTolerance)) {
      throw new InputError(`loads[${index}]`, `The load must lie between 0 and ${total} mm, and run left to right.`);
    }
    return lengths.flatMap((length, member) => {
      const start = places[member] as number;
      const end = places[member + 1] as number;
      const within = (x: number): number => Math.min(Math.max(x - start, 0), length);
      const reach = 'point' in whole ? Infinity : 0;
      return loadsBetween<BeamLoad>([whole], start - (member === 0 ? reach : 0), end + (end === total ? reach : 0)).map(
        (part) => ({
          ...part,
          member: String(member),
          ...('point' in part
            ? { at: within(part.at) }
            : { from: within(part.from ?? 0), to: within(part.to ?? total) }),
        }),
      );
    });
  }

  return {
    solve(loads) {
      const solution = frame.solve(loads.flatMap(onMembers));
      const diagrams: Partial<Record<string, Diagram>> = {};
      const whole = (name: 'axial' | 'shear' | 'moment' | 'deflection'): Diagram =>
        (diagrams[name] ??= Diagram.joined(lengths.map((_, index) => solution.member(String(index))[name])));
      return {
        reactions: supported.map((node) => solution.reaction(node).Fy),
        thrust: solution.reaction(String(first)).Fx,
        get axial() {
          return whole('axial');
        },
        get shear() {
          return whole('shear');
        },
        get moment() {
          return whole('moment');
        },
        get deflection() {
          return whole('deflection');
        },
      };
    },
  };
}
