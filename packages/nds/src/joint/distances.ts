// End and edge distances, spacings and penetration (12.1, 12.5.1).
import { type Annotation, constant, least, sum, type Term, term } from '@timbercodes/calc';
import {
  distanceRequirements,
  type LeastDistances,
  type Requirement,
  type TimberLayer,
  timberLayers,
} from '@timbercodes/elements/joint';
import { inInches } from '../us-units.js';
import { isLarge, isPointed, tipLength } from './fastener.js';
import { isMain, isWood, type Joint } from './joint.js';

const isAlong = ({ angle }: TimberLayer): boolean => angle.value < 1e-9;
const isAcross = ({ angle }: TimberLayer): boolean => angle.value > Math.PI / 2 - 1e-9;

function diameters({ connection }: Joint, symbol: string, count: number, clause: string): Term {
  return term(symbol, { unit: 'mm', clause: `NDS ${clause}` })`${count} * ${connection.fastener.d}`;
}

/** The spacing in a row for C_Delta = 1. */
export const fullSpacing = (joint: Joint): Term => diameters(joint, 'a_1_full', 4, 'Table 12.5.1B');

/** The end distances for C_Delta = 1. Between the table's two directions the loaded end's is interpolated. */
function fullEnds(joint: Joint, layer: TimberLayer): { a3t: Term; a3c: Term } {
  const hardwood = joint.materials.get(layer)?.kind === 'hardwood';
  const along = constant('k_end', hardwood ? 5 : 7, `loaded end of a ${hardwood ? 'hardwood' : 'softwood'}`);
  const about = { unit: 'mm', label: 'end distance for the full value', clause: 'NDS Table 12.5.1A' };
  const { d } = joint.connection.fastener;
  return {
    a3t: term('a_3_t_full', about)`(${along} - (${along} - 4) * ${layer.angle} / (pi / 2)) * ${d}`,
    a3c: diameters(joint, 'a_3_c_full', 4, 'Table 12.5.1A'),
  };
}

/** The lesser of the fastener's lengths in the wood of the main member and of all side members. */
function lengthInWood({ connection }: Joint): Term {
  const wood = connection.layers.filter(isWood);
  const totals = [wood.filter(isMain), wood.filter((layer) => !isMain(layer))]
    .map((layers) => layers.map(({ t }) => t))
    .filter((lengths) => lengths.length > 0)
    .map((lengths) => sum('l_wood', lengths, { unit: 'mm' }));
  return least('l', totals, { unit: 'mm', label: 'length of the fastener in wood' });
}

/** The least distance between the rows in a layer. */
export function leastRowSpacing(joint: Joint, layer: TimberLayer): Term {
  if (isAlong(layer)) return diameters(joint, 'a_2_min', 1.5, 'Table 12.5.1D');
  const { d } = joint.connection.fastener;
  return term('a_2_min', { unit: 'mm', clause: 'NDS Table 12.5.1D' })`
    min(5 * ${d}, max(2.5 * ${d}, (5 * ${lengthInWood(joint)} + 10 * ${d}) / 8))`;
}

function underLateralLoad(joint: Joint, layer: TimberLayer): LeastDistances {
  const { fastener, layout } = joint.connection;
  const full = fullEnds(joint, layer);
  const half = (symbol: string, end: Term): Term =>
    term(symbol, { unit: 'mm', clause: 'NDS Table 12.5.1A' })`${end} / 2`;
  const slender = isAlong(layer) && lengthInWood(joint).value > 6 * fastener.d.value * (1 + 1e-9);
  const edge = (symbol: string): Term =>
    slender && layout.a2 && layout.rows.value > 1
      ? term(symbol, { unit: 'mm', clause: 'NDS Table 12.5.1C', condition: 'l/D is over 6' })`
          max(1.5 * ${fastener.d}, ${layout.a2} / 2)`
      : diameters(joint, symbol, 1.5, 'Table 12.5.1C');
  return {
    a1: diameters(joint, 'a_1_min', 3, 'Table 12.5.1B'),
    a2: leastRowSpacing(joint, layer),
    a3t: half('a_3_t_min', full.a3t),
    a3c: half('a_3_c_min', full.a3c),
    a4t: isAlong(layer) ? edge('a_4_t_min') : diameters(joint, 'a_4_t_min', 4, 'Table 12.5.1C'),
    a4c: edge('a_4_c_min'),
  };
}

// In diameters: lag screws in withdrawal alone, and the Commentary's advice for undrilled wood side members.
const withdrawnLagScrews = { a1: 4, a2: 4, a3t: 4, a3c: 4, a4t: 1.5, a4c: 1.5 };
const smallFasteners = { a1: 15, a2: 5, a3t: 15, a3c: 10, a4t: 2.5, a4c: 2.5 };

function byTable(joint: Joint, table: Readonly<Record<string, number>>, clause: string): LeastDistances {
  return Object.fromEntries(
    Object.entries(table).map(([name, count]) => [name, diameters(joint, `${name}_min`, count, clause)]),
  );
}

function penetration(joint: Joint): Requirement[] {
  const { fastener, last } = joint.connection;
  if (!isPointed(fastener) || !isWood(last)) return [];
  const common = { name: 'penetration', layer: last };
  if (fastener.kind !== 'lag-screw') {
    const clause = fastener.kind === 'nail' ? '12.1.6' : '12.1.5';
    return [{ ...common, required: diameters(joint, 'p_min', 6, clause), provided: last.t }];
  }
  const [required, tip] = [diameters(joint, 'p_min', 4, '12.1.4'), tipLength(fastener)];
  const provided = term('p', { unit: 'mm', label: 'penetration without the tip' })`${last.t} - ${tip}`;
  if (provided.value > 0) return [{ ...common, required, provided }];
  return [{ ...common, required: sum('p_min_tip', [required, tip], { unit: 'mm' }), provided: last.t }];
}

/** Every least distance, and the penetration. */
export function requirements(joint: Joint): Requirement[] {
  const { connection } = joint;
  const { fastener, forces } = connection;
  const onlyWithdrawn = fastener.kind === 'lag-screw' && forces.axial !== undefined && !forces.lateral?.value;
  const ofLayer = (layer: TimberLayer): Requirement[] => {
    if (onlyWithdrawn)
      return distanceRequirements(connection, layer, byTable(joint, withdrawnLagScrews, 'Table 12.5.1E'));
    if (isLarge(fastener)) return distanceRequirements(connection, layer, underLateralLoad(joint, layer));
    const advised = distanceRequirements(connection, layer, byTable(joint, smallFasteners, 'Commentary C12.1.6'));
    return advised.map((requirement) => ({ ...requirement, advisory: true }));
  };
  return [...timberLayers(connection).flatMap(ofLayer), ...penetration(joint)];
}

const aboutGeometry: Annotation = { label: 'geometry factor', clause: 'NDS 12.5.1', role: 'geometry' };

/** C_Delta: the least over all wood layers serves every fastener. */
export function geometryFactor(joint: Joint): Term {
  const { connection, conditions } = joint;
  if (!isLarge(connection.fastener)) return constant('C_Delta', 1, 'a fastener under 1/4 in', aboutGeometry);
  const share = (provided: Term | undefined, full: Term): Term[] =>
    provided ? [term('C_Delta_i', { label: 'share of the full distance' })`${provided} / ${full}`] : [];
  const layers = timberLayers(connection);
  const { a1, perRow } = connection.layout;
  const spaced = perRow.value > 1 && !layers.every(isAcross);
  const shares = layers.flatMap((layer) => {
    const full = fullEnds(joint, layer);
    return [...share(layer.a3t, full.a3t), ...share(layer.a3c, full.a3c)];
  });
  if (spaced) shares.push(...share(a1, fullSpacing(joint)));
  if ((spaced && !a1) || layers.some(({ a3t, a3c }) => !a3t && !a3c)) {
    const message =
      'Distances that are not given are taken as full for C_Delta: 7 D to a loaded end (5 D in hardwood), ' +
      '4 D to any other end, and 4 D in a row. That is more than the least allowed.';
    conditions.context.assume('full-distances', message, 'layout');
  }
  return shares.length > 0
    ? least('C_Delta', [1, ...shares], aboutGeometry)
    : constant('C_Delta', 1, 'full distances', aboutGeometry);
}

/** Sawn wood that shrinks between fasteners on one plate splits (12.5.1.3). */
export function warnOfWideGroup({ connection, conditions, options, materials }: Joint): void {
  const { layout, layers, fastener } = connection;
  if (!isLarge(fastener) || options.separatePlates) return;
  const along = (layout.perRow.value - 1) * (layout.a1?.value ?? 0);
  const between = (layout.rows.value - 1) * (layout.a2?.value ?? 0);
  for (const layer of timberLayers(connection)) {
    const { kind } = materials.get(layer) ?? {};
    const angle = layer.angle.value;
    const restrained = layers.some((other) => other.substance !== 'timber' || other.angle.value !== angle);
    const width = inInches(along * Math.sin(angle) + between * Math.cos(angle));
    if (kind === 'glulam' || kind === 'lvl' || !restrained || width <= 5) continue;
    const message =
      `The outer fasteners are ${Number(width.toFixed(2))} in apart across the grain of sawn wood. ` +
      'NDS 12.5.1.3 allows 5 in on one plate: use separate plates or slotted holes.';
    return conditions.context.warn('wide-group', message, 'layout');
  }
}
