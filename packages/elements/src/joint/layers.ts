// Questions about the layers that every code asks.
import { sum, type Term, term } from '@timbercodes/calc';
import type { Connection, Layer, TimberLayer } from './parts.js';
import type { Requirement } from './rules.js';

/** The layers of solid timber, glulam or LVL. */
export const timberLayers = ({ layers }: Connection): TimberLayer[] =>
  layers.filter((layer) => layer.substance === 'timber');

/** The thickness of the member to which a layer belongs: every other layer pulls the same way. */
export function memberThickness({ layers }: Connection, layer: Layer): Term {
  const fellows = layers.filter(
    (other) => (other.index - layer.index) % 2 === 0 && other.substance === layer.substance,
  );
  const about = { unit: 'mm', label: 'thickness of the member' };
  if (fellows.length === 1) return layer.t;
  // Each of two side members takes half of the force, however thick the other is.
  if (layers.length === 3) return term('b', about)`2 * ${layer.t}`;
  return sum(
    'b',
    fellows.map(({ t }) => t),
    about,
  );
}

/** The demand of `splitting` on the member to which a layer belongs: `forces.shear`, else all that crosses the grain. */
export function splittingForce({ forces }: Connection, layer: Layer, lateral: Term): Term {
  return (
    forces.shear ??
    term('V', { unit: 'N', label: 'force across the grain', role: 'loads' })`${lateral} * sin(${layer.angle})`
  );
}

/** Least spacings and distances, by the job's names. */
export type LeastDistances = Readonly<Partial<Record<'a1' | 'a2' | 'a3t' | 'a3c' | 'a4t' | 'a4c', Term>>>;

/** Pairs least distances with those of a layer. A spacing is left out where there is nothing to space. */
export function distanceRequirements({ layout }: Connection, layer: Layer, least: LeastDistances): Requirement[] {
  const provided = { ...layer, a1: layout.a1, a2: layout.a2 };
  const idle = { a1: layout.perRow.value === 1, a2: layout.rows.value === 1 };
  return (['a1', 'a2', 'a3t', 'a3c', 'a4t', 'a4c'] as const).flatMap((name) => {
    const required = least[name];
    return !required || idle[name as keyof typeof idle] ? [] : [{ name, required, provided: provided[name], layer }];
  });
}

/** Any angle between two lines, brought into 0 to π/2. */
export function foldedAngle(angle: number): number {
  const turn = Math.abs(angle) % Math.PI;
  const folded = Math.min(turn, Math.PI - turn);
  return folded < 1e-9 ? 0 : folded;
}

/** The timber layer with the least angle between load and grain; the first of equals. */
export function leadingLayer(joint: Connection): TimberLayer | undefined {
  return timberLayers(joint).sort((a, b) => a.angle.value - b.angle.value)[0];
}
