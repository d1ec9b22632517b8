import type { BeamLoad } from '@timbercodes/analysis';
import { given, type Term, term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { givenLength, warnIfImplausible } from '../member/index.js';
import type { LoadShape, LoadSource } from './fields.js';

/** The member that a load lies on. */
export interface Carrier {
  readonly length: number;
  /** Length along the member for each mm that the job states. */
  readonly stretch: number;
  readonly spacing?: Term;
}

/** A load in its place. `size` is its force or its intensity (at its start, if it varies). */
export interface PlacedLoad {
  readonly load: BeamLoad;
  readonly size: Term;
}

const lineLoad = { unit: 'N/mm', label: 'line load' };
const areaLoad = { unit: 'MPa', label: 'area load' };
const pointLoad = { unit: 'N', label: 'point load' };

/** Warns of a load whose unit is probably wrong. */
export function warnIfImplausibleLoad(value: number, unit: 'N' | 'N/mm' | 'MPa', path: string, context: Context): void {
  const usual: readonly [number, number] = unit === 'N' ? [20, 1e7] : unit === 'N/mm' ? [0.008, 500] : [1e-5, 0.1];
  if (value !== 0) warnIfImplausible(value, usual, unit, path, context);
}

/** Puts a force (if the load has `at`) or an intensity where the load's fields say. Refuses a place off the member. */
export function placed(
  size: Term,
  fields: LoadShape,
  carrier: Carrier,
  path: string,
  context: Context,
  end: number = size.value,
): PlacedLoad {
  const { length, stretch } = carrier;
  function along(key: 'at' | 'from' | 'to', otherwise: number): number {
    const stated = fields[key];
    if (stated === undefined) return otherwise;
    // A place typed to the nearest mm may pass the end by its rounding.
    if (key === 'from' ? stated * stretch < length - 0.01 : stated * stretch <= length + 1)
      return Math.min(stated * stretch, length);
    const [found, most] = [stated, length / stretch].map((x) => formatQuantity(x, 'mm', context.profile.units));
    throw new InputError(`${path}.${key}`, `found ${found}, but the member ends at ${most}. Give a place on it.`);
  }
  if (fields.at !== undefined) return { size, load: { point: size.value, at: along('at', 0) } };
  const intensity = end === size.value ? end : ([size.value, end] as const);
  return { size, load: { intensity, from: along('from', 0), to: along('to', length) } };
}

/** The load that `uniform`, `area`, `varying` or `point` describes. */
export function placedLoad(
  fields: LoadShape & LoadSource,
  carrier: Carrier,
  path: string,
  context: Context,
): PlacedLoad {
  const { uniform = 0, area, varying, point } = fields;
  const typed = (symbol: string, value: number, key: string, about: typeof lineLoad): Term => {
    warnIfImplausibleLoad(value, about.unit as 'N', `${path}.${key}`, context);
    return given(symbol, value, `${path}.${key}`, about);
  };
  const put = (size: Term, end?: number): PlacedLoad => placed(size, fields, carrier, path, context, end);
  if (point !== undefined) return put(typed('P', point, 'point', pointLoad));
  if (varying)
    return put(
      typed('q', varying[0] ?? 0, 'varying', lineLoad),
      typed('q', varying[1] ?? 0, 'varying', lineLoad).value,
    );
  if (area === undefined) return put(typed('q', uniform, 'uniform', lineLoad));
  const width = givenLength('s', fields.width, `${path}.width`) ?? carrier.spacing;
  if (!width)
    throw new InputError(
      `${path}.area`,
      "needs the width that it comes from. Give the element's spacing, or this load's width.",
    );
  warnIfImplausible(fields.width, [25, 30_000], 'mm', `${path}.width`, context);
  return put(term('q', lineLoad)`${typed(`p_${fields.case}`, area, 'area', areaLoad)} * ${width}`);
}

/** Whether a load is uniform over the whole of this length. */
export const coversAll = (load: BeamLoad, length: number): boolean =>
  'intensity' in load && typeof load.intensity === 'number' && !load.from && (load.to ?? length) >= length - 0.01;
