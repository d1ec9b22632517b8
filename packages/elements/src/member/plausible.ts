import type { Material, Property } from '@timbercodes/materials';
import type { Context } from '@timbercodes/profile';
import { formatQuantity } from '@timbercodes/units';

/** Of a span or an effective length, in mm. */
export const usualLength: readonly [number, number] = [20, 100_000];

/** Warns of a value so far from anything built of timber that its unit is probably wrong. */
export function warnIfImplausible(
  value: number | undefined,
  [least, most]: readonly [number, number],
  unit: string,
  path: string,
  context: Context,
): void {
  if (value === undefined || (Math.abs(value) >= least && Math.abs(value) <= most)) return;
  const size = Math.abs(value) > most ? 'large' : 'small';
  const shown = formatQuantity(value, unit, context.profile.units);
  context.warn(
    'implausible-value',
    `${path} is ${shown}, which is unusually ${size} for timber. Check its unit.`,
    path,
  );
}

const usual: readonly (readonly [Property, number, number])[] = [
  ['fm', 1, 150],
  ['ft0', 0.5, 120],
  ['fc0', 1, 120],
  ['fc90', 0.5, 40],
  ['fv', 0.2, 15],
  ['E', 1000, 40_000],
  ['E05', 500, 40_000],
  ['G', 50, 3000],
  ['density', 100, 1500],
  ['densityMean', 100, 1500],
];

export function warnIfImplausibleMaterial({ values }: Material, context: Context): void {
  for (const [property, least, most] of usual) {
    const value = values[property];
    if (value) warnIfImplausible(value.value, [least, most], value.unit, `material.${property}`, context);
  }
}
