// The spacings and distances that one timber layer needs, in the axes of its own grain.
import { constant, type Term, term } from '@timbercodes/calc';
import type { Connector, Layer } from '@timbercodes/elements/joint';
import { clause, degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { isScrew } from './fastener.js';
import { actAsTruss } from './screw-action.js';
import { type AllDistances, type DistanceName, leastDistances, tableOf } from './least-distances.js';
import type { Wood } from './wood.js';

const names: readonly DistanceName[] = ['a1', 'a2', 'a3t', 'a3c', 'a4t', 'a4c'];

const larger = (a: Term, b: Term): Term => (b.value > a.value ? b : a);

function largest(...sets: readonly [AllDistances, ...Partial<AllDistances>[]]): AllDistances {
  const [first] = sets;
  return Object.fromEntries(
    names.map((name) => [name, sets.reduce((most, set) => larger(most, set[name] ?? most), first[name])]),
  ) as AllDistances;
}

/** Table 8.6. Between inclined screws `a1` is measured square to their axes. */
export function ofAxialScrews({ joint: { fastener } }: Design, alpha: Term): AllDistances {
  const { d, inclination } = fastener;
  const { plain, step } = tableOf('Table 8.6', d, alpha, 'screws loaded along their axes');
  const a1 = inclination ? step('a1')`7 * ${d} / sin(${inclination})` : plain('a1', 7);
  return {
    a1,
    a2: plain('a2', 5),
    a3t: plain('a3t', 10),
    a3c: plain('a3c', 10),
    a4t: plain('a4t', 4),
    a4c: plain('a4c', 4),
  };
}

/** Tables 8.7 to 8.9. The printings disagree on the loaded end, so all have the greater figure. */
function ofConnector({ type, dc }: Connector, alpha: Term): AllDistances {
  const pressed = type !== undefined && type !== 'C10' && type !== 'C11';
  const { plain, cos, sin } = tableOf(type ? (pressed ? 'Table 8.8' : 'Table 8.9') : 'Table 8.7', dc, alpha);
  const skew = pressed ? sin('a3c', 0.9, 0.6) : sin('a3c', 0.4, 1.6);
  return {
    a1: cos('a1', 1.2, pressed ? 0.3 : 0.8),
    a2: plain('a2', 1.2),
    a3t: plain('a3t', 2).with({ unverified: true }),
    a3c: (exceeds(degrees(alpha.value), 30) ? skew : plain('a3c', 1.2)).with({ unverified: true }),
    a4t: sin('a4t', 0.6, 0.2),
    a4c: plain('a4c', 0.6),
  };
}

/** Nails stand closer where all that a layer is nailed to is a panel (8.3.1.3) or steel (8.3.1.4). */
function closerSpacing({ joint: { layers }, family }: Design, layer: Layer, least: AllDistances): AllDistances {
  const neighbours = [layers[layer.index - 1], layers[layer.index + 1]].map((other) => other?.substance);
  if (family !== 'nail' || neighbours.includes('timber')) return least;
  const [factor, source] = neighbours.includes('panel') ? [0.85, '8.3.1.3 (1)'] : [0.7, '8.3.1.4 (1)'];
  const reduced = (full: Term): Term =>
    term(full.symbol, { ...full.about, clause: clause(source) })`${factor} * ${full.named(`${full.symbol}_0`)}`;
  return { ...least, a1: reduced(least.a1), a2: reduced(least.a2) };
}

function underLateralLoad(design: Design, wood: Wood, angle: Term): AllDistances {
  const { joint, predrilled, family } = design;
  const { kind, d, crownAngle } = joint.fastener;
  const density = family === 'nail' && !predrilled ? wood.density() : undefined;
  const least = closerSpacing(design, wood.layer, leastDistances({ kind, d, angle, density, predrilled, crownAngle }));
  return joint.connector ? largest(least, ofConnector(joint.connector, angle)) : least;
}

export function distancesIn(design: Design, wood: Wood): AllDistances {
  const { fastener, forces } = design.joint;
  const { angle } = wood.layer;
  if (actAsTruss(design)) return ofAxialScrews(design, angle);

  const anyWay = (value: number): AllDistances =>
    underLateralLoad(
      design,
      wood,
      constant('alpha', value, 'under a moment a fastener may bear in any direction', { unit: 'rad' }),
    );
  let least = forces.moment ? largest(anyWay(0), anyWay(Math.PI / 2)) : underLateralLoad(design, wood, angle);
  if (forces.moment ?? forces.reversed) least = largest(least, { a3c: least.a3t, a4c: least.a4t });
  if (!isScrew(fastener) || !(forces.axial ?? fastener.inclination)) return least;
  const axial = ofAxialScrews(design, angle);
  return largest(least, fastener.inclination ? axial : { a1: axial.a1, a2: axial.a2 });
}
