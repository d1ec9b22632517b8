import { findGrade, type MaterialKind } from '@timbercodes/materials';
import { stockList, stockRegionOf } from '@timbercodes/materials/stock';
import { formatNumber, InputError, unitSize } from '@timbercodes/units';
import type { SectionGroup } from '../contract.js';
import * as field from '../fields.js';
import { isRecord } from '../is-record.js';
import { materialField } from '../material-field.js';
import { once } from '../once.js';
import { collecting, readField } from '../read-field.js';
import type { Run } from '../run.js';
import { type NamedSize, namedSizeField, type SizeLimits } from '../sizing-field.js';
import { valueAt } from '../written-path.js';

/** The sizes from which one group's section is chosen. */
interface Candidates {
  /** By rising area; of equal areas, the shallower first. */
  readonly sizes: readonly NamedSize[];
  /** The list in words. */
  readonly stock: string;
  /** In mm, where the group's `section` gives `b` alone. */
  readonly breadth?: number;
}

/** In mm: 38 mm means the 38.1 mm of a 2x, and 184 mm the depth of a 2x8. */
const tolerance = 0.3;

const sidesField = /* @__PURE__ */ once(() => {
  const side = field.quantity('length');
  const sides = field.object<{ b: number; h?: number }>({ b: side, h: field.optional(side) });
  return field.optional(field.either(namedSizeField(), sides));
});
const material = /* @__PURE__ */ once(materialField);

/** A side in this unit, unless it is a much shorter figure in the other: 45 mm, not 1.771653543 in. */
function sideOf(side: number, unit: string): { figure: string; unit: string } {
  const written = (name: string): ReturnType<typeof sideOf> => ({
    figure: formatNumber(side / unitSize(name), 10),
    unit: name,
  });
  const [own, other] = [written(unit), written(unit === 'in' ? 'mm' : 'in')];
  return own.figure.length > 7 && other.figure.length <= 7 ? other : own;
}

function sizeOf(b: number, h: number, unit: string): NamedSize {
  const [breadth, depth] = [sideOf(b, unit), sideOf(h, unit)];
  const start = breadth.unit === depth.unit ? `${breadth.figure}x` : `${breadth.figure} ${breadth.unit} x `;
  return { name: `${start}${depth.figure} ${depth.unit}`, b, h };
}

/** What a group's `section` says: nothing, a breadth, or a whole size. */
export function sectionGiven({ section, paths }: SectionGroup, { profile }: Run): Partial<NamedSize> {
  const sides: Partial<NamedSize> = readField(sidesField(), section, paths[0]?.split('.')) ?? {};
  const { name, b, h } = sides;
  return name || b === undefined || h === undefined ? sides : sizeOf(b, h, profile.units === 'us' ? 'in' : 'mm');
}

/** The product and the basis of a material. One that is faulty counts as sawn: the trials will refuse it. */
function productOf(written: unknown, { profile, catalogues }: Run): { kind: MaterialKind; basis: string } {
  const named = collecting([], () => readField(material(), written));
  const { basis } = profile;
  if (typeof named === 'object') return { kind: named.kind ?? 'solid', basis: named.basis ?? basis };
  const found = named === undefined ? undefined : collecting([], () => findGrade(named, { basis, catalogues }));
  return { kind: found?.grade.kind ?? 'solid', basis: found?.catalogue.basis ?? basis };
}

function listOf(group: SectionGroup, { stock }: SizeLimits, run: Run): Candidates {
  if (typeof stock === 'object') return { sizes: stock, stock: 'your own list' };
  const { kind, basis } = productOf(group.material, run);
  const list = stockList(stock ?? stockRegionOf(basis) ?? (run.profile.units === 'us' ? 'us' : 'europe'), kind);
  return { sizes: list.sizes, stock: `the usual ${list.kind} sizes (${list.region})` };
}

/** A breadth that the stock lacks takes the depths of the nearest one. */
function ofBreadth({ sizes, stock }: Candidates, breadth: number, unit: string): Candidates {
  const gap = Math.min(...sizes.map(({ b }) => Math.abs(b - breadth)));
  const nearest = sizes.filter(({ b }) => Math.abs(b - breadth) <= gap + 1e-9);
  if (gap <= tolerance) return { sizes: nearest, stock };
  return {
    sizes: [...new Set(nearest.map(({ h }) => h))].map((h) => sizeOf(breadth, h, unit)),
    stock: `the depths of the nearest breadth in ${stock}, which do not hold the breadth given`,
  };
}

/** Throws an `InputError`, with a path within the element, where the limits leave no size. */
export function candidatesOf(group: SectionGroup, limits: SizeLimits, run: Run): Candidates {
  const { name, b, h } = sectionGiven(group, run);
  if (limits.keep) {
    if (name && b && h) return { sizes: [{ name, b, h }], stock: 'the section given, which is kept' };
    throw new InputError(group.paths[0] ?? '', 'is not given in full, but sizing.keep is true. Give b and h.');
  }
  const alone = h === undefined ? b : undefined;
  const breadth = alone ?? limits.breadth;
  const list = listOf(group, limits, run);
  const { sizes, stock } = breadth ? ofBreadth(list, breadth, run.profile.units === 'us' ? 'in' : 'mm') : list;
  const within = (side: number, least = 0, most = Infinity): boolean => side >= least - 1e-6 && side <= most + 1e-6;
  const allowed = sizes.filter(
    (size) => within(size.b, limits.minBreadth, limits.maxBreadth) && within(size.h, limits.minDepth, limits.maxDepth),
  );
  if (allowed.length === 0) {
    const whose = group.name === undefined ? '' : ` for ${group.name}`;
    throw new InputError('sizing', `leaves no size${whose} among ${stock}. Widen the limits, or give your own stock.`);
  }
  const listed = allowed.filter((size) => hasRow(group.material, size, run));
  const byArea = (listed.length > 0 ? listed : allowed).toSorted((p, q) => p.b * p.h - q.b * q.h || p.h - q.h);
  return { sizes: byArea, stock, breadth: alone };
}

function hasRow(named: unknown, size: NamedSize, { profile: { basis }, catalogues }: Run): boolean {
  return typeof named !== 'string' || collecting([], () => findGrade(named, { basis, size, catalogues })) !== undefined;
}

/** Whether a `section`, or an entry of its map by code, gives `b` alone. */
export function givesBreadthAlone(section: unknown): boolean {
  if (!isRecord(section)) return false;
  if (valueAt(section, ['b']) !== undefined) return valueAt(section, ['h']) === undefined;
  return Object.values(section).some(givesBreadthAlone);
}
