import { addSprings, type Assembly } from './assembly.js';
import { type Bar, endForces, type EndValues, flexureOf, stiffnessOf } from './bar.js';
import type { MemberSolution } from './member-solution.js';
import { Skyline, type Unknowns } from './skyline.js';

/** One piece overrates a pinned strut by 22 %; eight, by 0.003 %. */
const pieces = 8;

// A bar's unknowns across its axis: first its own, then the deflection and rotation of each of its nodes.
const inner = 2 * pieces;
const order = inner + 4;

/** A bar cut into pieces: its elastic and geometric stiffness across its axis, row by row. */
interface CutBar {
  readonly elastic: Float64Array;
  readonly geometric: Float64Array;
}

function addTo(matrix: Float64Array, unknowns: readonly number[], entries: readonly number[], factor: number): void {
  entries.forEach((entry, index) => {
    const at =
      (unknowns[Math.floor(index / unknowns.length)] as number) * order + (unknowns[index % unknowns.length] as number);
    matrix[at] = (matrix[at] as number) + entry * factor;
  });
}

function cut({ length, member }: Bar, axialForces: readonly number[]): CutBar {
  const l = length / pieces;
  const piece = { length: l, axial: 0, flexure: flexureOf(l, { EI: member.EI, GAs: member.GAs }) };
  const bending = [1, 2, 4, 5].flatMap((moved) => {
    const [, y1, m1, , y2, m2] = endForces(piece, [0, 0, 0, 0, 0, 0].with(moved, 1) as unknown as EndValues);
    return [y1, m1, y2, m2];
  });
  const [a, b] = [3 * l, l * l];
  const bowing = [36, a, -36, a, a, 4 * b, -a, -b, -36, -a, 36, -a, a, -b, -a, 4 * b];

  const elastic = new Float64Array(order * order);
  const geometric = new Float64Array(order * order);
  // A pinned or sprung end turns by an unknown of its own; at a rigid end that unknown stands idle.
  function endRotation(own: number, ofNode: number, spring: number): number {
    if (spring === Infinity) addTo(elastic, [own], [1], 1);
    else addTo(elastic, [own, ofNode], [1, -1, -1, 1], spring);
    return spring === Infinity ? ofNode : own;
  }
  const first = [inner, endRotation(0, inner + 1, member.ends?.[0] ?? Infinity)];
  const last = [inner + 2, endRotation(inner - 1, inner + 3, member.ends?.[1] ?? Infinity)];
  const station = (at: number): number[] => (at === 0 ? first : at === pieces ? last : [2 * at - 1, 2 * at]);
  axialForces.forEach((N, index) => {
    const unknowns = [...station(index), ...station(index + 1)];
    addTo(elastic, unknowns, bending, 1);
    addTo(geometric, unknowns, bowing, N / (30 * l));
  });
  return { elastic, geometric };
}

/** The bar's stiffness at its nodes under `factor` times its axial force; nothing if it buckles between held nodes. */
function condensed(bar: Bar, { elastic, geometric }: CutBar, factor: number, k: Float64Array): number[] | undefined {
  for (let at = 0; at < k.length; at++) k[at] = (elastic[at] as number) + factor * (geometric[at] as number);
  for (let gone = 0; gone < inner; gone++) {
    const pivot = k[gone * order + gone] as number;
    if (!(pivot > 0)) return undefined;
    for (let row = gone + 1; row < order; row++) {
      const share = (k[gone * order + row] as number) / pivot;
      for (let column = row; share !== 0 && column < order; column++) {
        k[row * order + column] = (k[row * order + column] as number) - share * (k[gone * order + column] as number);
      }
    }
  }
  const entry = (i: number, j: number): number =>
    k[(inner + Math.min(i, j)) * order + inner + Math.max(i, j)] as number;
  return stiffnessOf(bar, ([u1, v1, r1, u2, v2, r2]) => {
    const across = (i: number): number => entry(i, 0) * v1 + entry(i, 1) * r1 + entry(i, 2) * v2 + entry(i, 3) * r2;
    return [bar.axial * (u1 - u2), across(0), across(1), bar.axial * (u2 - u1), across(2), across(3)];
  });
}

/**
 * The least positive λ with det(K + λ Kg) = 0. K + λ Kg is positive definite for exactly the λ below it, so it is found
 * by halving, and a root that belongs to the reversed load cannot be mistaken for it.
 */
export function bucklingFactor(assembly: Assembly, solutions: readonly MemberSolution[]): number | null {
  const { bars, barUnknowns, size } = assembly;
  const forces = solutions.map(({ axial, length }) => {
    const area = axial.integral();
    const l = length / pieces;
    return Array.from({ length: pieces }, (_, index) => (area.at((index + 1) * l) - area.at(index * l)) / l);
  });
  const greatest = solutions.reduce(
    (most, { start, end, length }) =>
      Math.max(most, ...[start.N, start.V, start.M / length, end.N, end.V, end.M / length].map(Math.abs)),
    0,
  );
  // The least Euler load of any bar, as a first guess. Compression that is mere rounding does not count.
  const guess = bars.reduce((least, { length, member }, index) => {
    const compression = -Math.min(...(forces[index] as number[]));
    return compression > greatest * 1e-9 ? Math.min(least, (10 * member.EI) / length ** 2 / compression) : least;
  }, Infinity);
  if (guess === Infinity) return null;

  const cutBars = bars.map((bar, index) => cut(bar, forces[index] as number[]));
  const matrix = new Skyline(size, barUnknowns);
  const scratch = new Float64Array(order * order);
  function stable(factor: number): boolean {
    matrix.clear();
    addSprings(matrix, assembly);
    for (const [index, bar] of bars.entries()) {
      const stiffness = condensed(bar, cutBars[index] as CutBar, factor, scratch);
      if (!stiffness) return false;
      matrix.add(barUnknowns[index] as Unknowns, stiffness);
    }
    return matrix.factorise(0) === undefined;
  }

  let [low, high] = [0, guess];
  for (; stable(high); high *= 4) {
    if (high > guess * 1e9) return null;
    low = high;
  }
  for (let step = 0; step < 100 && high - low > high * 1e-8; step++) {
    const middle = (low + high) / 2;
    if (stable(middle)) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
