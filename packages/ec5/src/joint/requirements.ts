// All that the `spacing` check compares.
import { analysed, type Term, term } from '@timbercodes/calc';
import type { Position } from '@timbercodes/connections';
import { distanceRequirements, type Layer, leadingLayer, type Requirement } from '@timbercodes/elements/joint';
import { clause, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { distancesIn, ofAxialScrews } from './distances.js';
import { closestNailSpacing } from './effective-number.js';
import { isScrew, isSmoothNail } from './fastener.js';
import { type AllDistances, tableOf } from './least-distances.js';
import { isCrossing, placesIn } from './rows.js';
import { actAsTruss } from './screw-action.js';
import { threadInLast } from './screw-withdrawal.js';
import type { Wood } from './wood.js';

const length = (symbol: string, label: string, source: string, empirical = false) =>
  term(symbol, { unit: 'mm', label, clause: clause(source), empirical });

/** Off a grid, two fasteners must be `a1` apart along the grain or `a2` across it. This finds the worst pair. */
function closestPair(design: Design, layer: Layer, { a1, a2 }: AllDistances): Requirement {
  const places = placesIn(design, layer);
  let worst = { room: Infinity, along: 0, across: 0, pair: '' };
  places.forEach((one, index) => {
    for (let next = index + 1; next < places.length; next++) {
      const other = places[next] as Position;
      const [along, across] = [Math.abs(other.x - one.x), Math.abs(other.z - one.z)];
      const room = Math.max(along / a1.value, across / a2.value);
      if (room < worst.room) worst = { room, along, across, pair: `fasteners ${index + 1} and ${next + 1}` };
    }
  });
  const provided = (symbol: string, value: number, way: string): Term =>
    analysed(symbol, value, `between ${worst.pair}, ${way} the grain`, { unit: 'mm' });
  return worst.along / a1.value >= worst.across / a2.value
    ? { name: 'a1', layer, required: a1, provided: provided('a_1', worst.along, 'along') }
    : { name: 'a2', layer, required: a2, provided: provided('a_2', worst.across, 'across') };
}

function placing(design: Design, wood: Wood): Requirement[] {
  const { joint } = design;
  const { layer } = wood;
  const tabled = distancesIn(design, wood);
  const inRow = actAsTruss(design) ? undefined : closestNailSpacing(design, layer);
  const least = inRow && inRow.value > tabled.a1.value ? { ...tabled, a1: inRow } : tabled;
  if (joint.layout.pattern !== 'grid')
    return [
      closestPair(design, layer, least),
      ...distanceRequirements(joint, layer, { ...least, a1: undefined, a2: undefined }),
    ];
  return distanceRequirements(
    joint,
    layer,
    isCrossing(design, layer) ? { ...least, a1: least.a2, a2: least.a1 } : least,
  );
}

/** Table 8.6 measures to ends and edges from the centre of the thread, which the job does not place, so it is advice. */
function aroundThread(design: Design, wood: Wood): Requirement[] {
  const { fastener, forces } = design.joint;
  if (!isScrew(fastener) || !forces.axial) return [];
  const { layer } = wood;
  const [binding, advised] = [distancesIn(design, wood), ofAxialScrews(design, layer.angle)];
  return (['a3t', 'a3c', 'a4t', 'a4c'] as const)
    .filter((name) => exceeds(advised[name].value, binding[name].value))
    .map((name) => ({ name, layer, required: advised[name], provided: layer[name], advisory: true }));
}

/** 8.3.1.3 (2). The layout's distances are those of the timber, so only the plywood layer's own are compared. */
function inPlywood({ joint, family }: Design, { kind, layer }: Wood): Requirement[] {
  if (kind !== 'plywood' || family !== 'nail') return [];
  const { plain, cos, sin } = tableOf('8.3.1.3 (2)', joint.fastener.d, (leadingLayer(joint) ?? layer).angle);
  const anyWay = joint.forces.moment ?? joint.forces.reversed;
  const entries = { a3t: cos('a3t', 3, 4), a3c: plain('a3c', 3), a4t: sin('a4t', 3, 4), a4c: plain('a4c', 3) };
  return (['a3t', 'a3c', 'a4t', 'a4c'] as const).map((name) => ({
    name: `${name} in the plywood`,
    layer,
    required: anyWay ? plain(name, 7) : entries[name],
    provided: layer[name]?.source?.startsWith(layer.path) ? layer[name] : undefined,
  }));
}

/** Timber must be this thick for a nail or screw to be driven without a hole. */
function againstSplitting(design: Design, wood: Wood): Requirement[] {
  const { joint, predrilled, options } = design;
  if (predrilled) return [];
  const [{ d }, { layer }, rho] = [joint.fastener, wood, wood.density()];
  const edges = [layer.a4t, layer.a4c].flatMap((edge) => (edge ? [edge.value] : []));
  const clearOfEdges = edges.length > 0 && !exceeds((exceeds(rho.value, 420) ? 14 : 10) * d.value, Math.min(...edges));
  const label = 'least thickness without predrilling';
  const required =
    options.splitSensitive && !clearOfEdges && design.family === 'nail'
      ? length('t_min', label, '8.3.1.2 (8.19)', true)`max(14 * ${d}, (13 * ${d} - 30) * ${rho} / 200)`
      : length('t_min', label, '8.3.1.2 (8.18)', true)`max(7 * ${d}, (13 * ${d} - 30) * ${rho} / 400)`;
  if (layer !== joint.last) return [{ name: 't', layer, required, provided: layer.t }];
  // Of the last member the job gives only the penetration.
  return exceeds(required.value, layer.t.value)
    ? [{ name: 'thickness of the last member', layer, required, provided: undefined }]
    : [];
}

function penetration(design: Design): Requirement[] {
  const { fastener, last: layer, forces } = design.joint;
  const { d } = fastener;
  const found: Requirement[] = [];
  const times =
    design.family === 'staple'
      ? 14
      : design.family !== 'nail' || actAsTruss(design)
        ? 0
        : isSmoothNail(fastener)
          ? 8
          : 6;
  if (times > 0) {
    const required = length('t_pen_min', 'least penetration', times === 14 ? '8.4 (3)' : '8.3.1.2')`${times} * ${d}`;
    found.push({ name: 'penetration', layer, required, provided: layer.t });
  }
  if (isScrew(fastener) && (forces.axial ?? fastener.inclination)) {
    found.push({
      name: 'threaded penetration',
      layer,
      required: length('l_ef_min', 'least threaded penetration', '8.7.2 (3)')`6 * ${d}`,
      provided: threadInLast(design),
    });
    const required = length('t_min', 'least thickness for screws loaded along their axes', '8.7.2 (2)')`12 * ${d}`;
    if (exceeds(required.value, layer.t.value))
      found.push({ name: 'thickness of the last member', layer, required, provided: undefined });
  }
  return found;
}

function forConnectors({ joint, timbers }: Design): Requirement[] {
  const { connector, first, last } = joint;
  if (!connector) return [];
  return timbers.map(({ layer }) => {
    const times = layer === first || layer === last ? 2.25 : 3.75;
    return {
      name: 't',
      layer,
      provided: layer.t,
      required: length('t_min', 'least thickness at a connector', '8.9 (2)')`${times} * ${connector.he}`,
    };
  });
}

function washer({ joint: { fastener } }: Design): Requirement[] {
  if (fastener.kind !== 'bolt' || !fastener.washer) return [];
  return [
    {
      name: 'washer',
      advisory: true,
      provided: fastener.washer,
      required: length('D_w_min', 'least washer', '10.4.3 (2)')`3 * ${fastener.d}`,
    },
  ];
}

export function requirementsOf(design: Design): Requirement[] {
  return [
    ...design.timbers.flatMap((wood) => [
      ...placing(design, wood),
      ...aroundThread(design, wood),
      ...againstSplitting(design, wood),
    ]),
    ...design.woods.flatMap((wood) => (wood ? inPlywood(design, wood) : [])),
    ...penetration(design),
    ...forConnectors(design),
    ...washer(design),
  ];
}
