import { analysed, type Term, term } from '@timbercodes/calc';
import { inAxesAt, type Position } from '@timbercodes/connections';
import { distanceRequirements, type JointResistance, type Requirement } from '@timbercodes/elements/joint';
import type { Design } from './design.js';
import { thicknessNeeded } from './embedment.js';
import type { GroupedLayer } from './groups.js';

const names = ['a1', 'a2', 'a3t', 'a3c', 'a4t', 'a4c'] as const;
type Distances = Record<(typeof names)[number], Term>;

const leastOf = (name: string, unverified: boolean, condition?: string): ReturnType<typeof term> =>
  term(`${name}_min`, { unit: 'mm', label: `least ${name}`, unverified, condition });

/** From multiples of the diameter, in the order of `names`. */
function inDiameters(d: Term, multiples: readonly number[], unverified: boolean, condition?: string): Distances {
  return Object.fromEntries(
    names.map((name, index) => [name, leastOf(name, unverified, condition)`${multiples[index] as number} * ${d}`]),
  ) as Distances;
}

/** Tables 4.4 and 4.8, and 4.4.4 for bolts. a1 lies along the grain of the layer. */
function leastDistances({ joint, kind, seasoned }: Design, layer: GroupedLayer): Distances {
  const { d } = joint.fastener;
  if (kind === 'nail' && !joint.predrilled) return inDiameters(d, [20, 10, 20, 20, 5, 5], false);
  if (kind === 'nail' || kind === 'screw')
    return inDiameters(d, [10, 3, 10, 10, 5, 5], false, kind === 'nail' ? 'prebored' : undefined);
  if (layer.angle.value <= Math.PI / 6 + 1e-9) {
    const along = 'load within 30° of the grain';
    const a2 = leastOf('a2', true, along)`max(2.5, ${joint.layout.count} - 2) * ${d}`;
    return { ...inDiameters(d, [5, 2.5, seasoned ? 7 : 8, 5, 2, 2], true, along), a2 };
  }
  const across = 'load more than 30° from the grain';
  const a1 = leastOf('a1', true, across)`min(5, max(2.5, 2.5 + 2.5 * (${layer.t} / ${d} - 2) / 4)) * ${d}`;
  return { ...inDiameters(d, [5, 5, 5, 5, 4, 2], true, across), a1 };
}

/** Outside a grid, two fasteners must be far enough apart either along the grain or across it. The closest pair counts. */
function closestPair(positions: readonly Position[], layer: GroupedLayer, { a1, a2 }: Distances): Requirement[] {
  const placed = inAxesAt(positions, -layer.direction);
  let closest: { room: number; name: 'a1' | 'a2'; apart: number } | undefined;
  for (const [index, one] of placed.entries()) {
    for (const other of placed.slice(index + 1)) {
      const [along, across] = [Math.abs(one.x - other.x), Math.abs(one.z - other.z)];
      const room = Math.max(along / a1.value, across / a2.value);
      if (closest && room >= closest.room) continue;
      closest = room === along / a1.value ? { room, name: 'a1', apart: along } : { room, name: 'a2', apart: across };
    }
  }
  if (!closest) return [];
  const { name, apart } = closest;
  return [
    {
      name,
      layer,
      required: name === 'a1' ? a1 : a2,
      provided: analysed(name, apart, 'between the closest two fasteners', { unit: 'mm' }),
    },
  ];
}

export function distancesOf(design: Design): ReturnType<JointResistance['distances']> {
  const { joint, kind, layers, context } = design;
  const { pattern, positions = [] } = joint.layout;
  const requirements = layers.flatMap((layer) => {
    const least = leastDistances(design, layer);
    if (pattern === 'grid') return distanceRequirements(joint, layer, least);
    return [
      ...closestPair(positions, layer, least),
      ...distanceRequirements(joint, layer, { ...least, a1: undefined, a2: undefined }),
    ];
  });
  const bolted = kind === 'bolt' || kind === 'lag-screw';
  if (bolted && requirements.some(({ provided }) => provided)) {
    context.warn(
      'unverified-distances',
      'The least distances of bolts and coach screws are unverified. Check them against AS 1720.1 4.4.4.',
      'layout',
    );
  }
  // Listed, but no part of `spacing`: the lateral check refuses a layer that falls short.
  for (const layer of kind !== 'bolt' && joint.forces.lateral ? layers : []) {
    const name = layer.index === joint.last.index ? 'penetration' : 't';
    const required = leastOf(name, true)`${thicknessNeeded(design, layer)[1]} * ${joint.fastener.d}`;
    requirements.push({ name, layer, required, provided: layer.t, advisory: true });
  }
  return { clause: bolted ? 'AS 1720.1 4.4.4' : `AS 1720.1 Table ${kind === 'nail' ? '4.4' : '4.8'}`, requirements };
}
