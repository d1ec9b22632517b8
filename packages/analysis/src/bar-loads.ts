import { type Bar, endForces, type EndValues } from './bar.js';
import { Diagram } from './diagram.js';
import type { Direction } from './model.js';

/** A load on a bar, with the local components `x` and `y` of its direction. A point load has `from` equal to `to`. */
export interface BarLoad {
  readonly x: number;
  readonly y: number;
  readonly from: number;
  readonly to: number;
  /** The force, or the intensity at `from`; and the intensity at `to`. */
  readonly start: number;
  readonly end: number;
}

export function localDirection({ cos, sin }: Bar, direction: Direction = 'down'): { x: number; y: number } {
  if (direction === 'down') return { x: -sin, y: -cos };
  if (direction === 'right') return { x: cos, y: -sin };
  return direction === 'normal' ? { x: 0, y: -1 } : { x: 1, y: 0 };
}

/** Three Gauss points on 0 to 1, with weights: exact for a linear load times a cubic influence line. */
const gauss = [
  [0.1127016653792583, 5 / 18],
  [0.5, 8 / 18],
  [0.8872983346207417, 5 / 18],
] as const;

/** The local end forces of a loaded bar whose nodes are held. */
export function fixedEndForces(bar: Bar, loads: readonly BarLoad[]): EndValues {
  const { length, member } = bar;
  let [extension, rotation1, rotation2, axial, shear1, shear2] = [0, 0, 0, 0, 0, 0];
  // First on the bar simply supported and held axially at its start.
  function add({ x, y }: BarLoad, force: number, a: number): void {
    const b = length - a;
    const bend = (force * y * a * b) / (6 * member.EI * length);
    extension += force * x * (a / member.EA + 1 / (member.slip?.[0] ?? Infinity));
    rotation1 += bend * (length + b);
    rotation2 -= bend * (length + a);
    axial -= force * x;
    shear1 -= (force * y * b) / length;
    shear2 -= (force * y * a) / length;
  }
  for (const load of loads) {
    const { from, to, start, end } = load;
    if (from === to) add(load, start, from);
    else for (const [t, w] of gauss) add(load, (start + (end - start) * t) * w * (to - from), from + (to - from) * t);
  }
  const [x1, y1, m1, x2, y2, m2] = endForces(bar, [0, 0, rotation1, extension, 0, rotation2]);
  return [axial - x1, shear1 - y1, -m1, -x2, shear2 - y2, -m2];
}

/** `first`, plus all the load up to each point, each load weighted by `share`. */
export function accumulated(
  length: number,
  first: number,
  loads: readonly BarLoad[],
  share: (load: BarLoad) => number,
): Diagram {
  const terms: [number, Diagram][] = [[1, Diagram.line(length, first)]];
  for (const load of loads) {
    const { from, to, start, end } = load;
    const factor = share(load);
    if (factor === 0) continue;
    const whole = from === to ? start : ((start + end) / 2) * (to - from);
    if (from < to) terms.push([factor, new Diagram([from, to], [[0, start, (end - start) / (to - from) / 2]])]);
    if (to < length) terms.push([factor, new Diagram([to, length], [[whole]])]);
  }
  return Diagram.sum(terms);
}
