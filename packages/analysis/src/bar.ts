import type { FrameMember } from './model.js';

/** Two forces and a moment, or two displacements and a rotation, at each end of a member. */
export type EndValues = readonly [number, number, number, number, number, number];

/** The symmetric stiffness that ties the end moments to the end rotations, measured from the chord. */
export type Flexure = readonly [first: number, across: number, second: number];

/** A member with its geometry and stiffness. Its three deformations are its extension and its two end rotations. */
export interface Bar {
  readonly member: FrameMember;
  /** Its nodes, by their place in the frame's list. */
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly cos: number;
  readonly sin: number;
  readonly axial: number;
  readonly flexure: Flexure;
}

const rigid = [Infinity, Infinity] as const;

/** Springs act in series with the member, so they are added to its flexibility, which is then inverted. */
export function flexureOf(
  length: number,
  { EI, GAs = Infinity, ends: [first, second] = rigid }: Pick<FrameMember, 'EI' | 'GAs' | 'ends'>,
): Flexure {
  const shear = 1 / (GAs * length);
  const near = length / (3 * EI) + shear;
  const far = shear - length / (6 * EI);
  const f1 = near + 1 / first;
  const f2 = near + 1 / second;
  if (first === 0 || second === 0) return [1 / f1, 0, 1 / f2];
  const determinant = f1 * f2 - far * far;
  return [f2 / determinant, -far / determinant, f1 / determinant];
}

export function barOf(member: FrameMember, start: number, end: number, dx: number, dy: number): Bar {
  const length = Math.hypot(dx, dy);
  const [first, second] = member.slip ?? rigid;
  const axial = 1 / (length / member.EA + 1 / first + 1 / second);
  return { member, start, end, length, cos: dx / length, sin: dy / length, axial, flexure: flexureOf(length, member) };
}

function turned([x1, y1, m1, x2, y2, m2]: EndValues, cos: number, sin: number): EndValues {
  return [cos * x1 + sin * y1, cos * y1 - sin * x1, m1, cos * x2 + sin * y2, cos * y2 - sin * x2, m2];
}

export const toLocal = (bar: Bar, values: EndValues): EndValues => turned(values, bar.cos, bar.sin);
export const toGlobal = (bar: Bar, values: EndValues): EndValues => turned(values, bar.cos, -bar.sin);

/** The local end forces that these local end displacements call for. */
export function endForces(
  { length, axial, flexure: [k1, k12, k2] }: Pick<Bar, 'length' | 'axial' | 'flexure'>,
  [u1, v1, r1, u2, v2, r2]: EndValues,
): EndValues {
  const chord = (v2 - v1) / length;
  const N = axial * (u2 - u1);
  const m1 = k1 * (r1 - chord) + k12 * (r2 - chord);
  const m2 = k12 * (r1 - chord) + k2 * (r2 - chord);
  const V = (m1 + m2) / length;
  return [-N, V, m1, N, -V, m2];
}

const unitMoves: readonly EndValues[] = [
  [1, 0, 0, 0, 0, 0],
  [0, 1, 0, 0, 0, 0],
  [0, 0, 1, 0, 0, 0],
  [0, 0, 0, 1, 0, 0],
  [0, 0, 0, 0, 1, 0],
  [0, 0, 0, 0, 0, 1],
];

/** The 6 × 6 stiffness in global axes, from the local forces for any local displacements. */
export function stiffnessOf(
  bar: Bar,
  forces: (local: EndValues) => EndValues = (local) => endForces(bar, local),
): number[] {
  const matrix: number[] = [];
  for (const move of unitMoves) matrix.push(...toGlobal(bar, forces(toLocal(bar, move))));
  return matrix;
}
