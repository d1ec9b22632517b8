import { type Dimension, dimensionOf, DIMENSIONS, unitSize } from './dimensions.js';
import { readUnit } from './unit-expression.js';

/** The units in which results are shown. */
export type UnitSystem = 'si' | 'us';

/** A unit to print. A value divided by `size` is its number in that unit. */
export interface DisplayUnit {
  readonly unit: string;
  readonly size: number;
}

/** SI, US, and the US unit for large values. */
const SHOWN: Partial<Record<Dimension, readonly [si: string, us: string, large?: string]>> = {
  length: ['mm', 'in'],
  area: ['mm²', 'in²'],
  volume: ['mm³', 'in³'],
  secondMoment: ['mm⁴', 'in⁴'],
  force: ['kN', 'lbf', 'kip'],
  moment: ['kN·m', 'lbf·ft', 'kip·ft'],
  stress: ['MPa', 'psi'],
  lineLoad: ['kN/m', 'plf'],
  rotationalStiffness: ['kN·m/rad', 'kip·ft/rad'],
  bendingStiffness: ['kN·m²', 'lbf·in²'],
  angle: ['deg', 'deg'],
  compliance: ['mm/kN', 'in/kip'],
};

/** Units that say more than their dimension does: a span, a load on a floor, a slip modulus, a value per width. */
const PAIRS: readonly (readonly [si: string, us: string, ...others: string[]])[] = [
  ['m', 'ft'],
  ['kPa', 'psf', 'kN/m2'],
  ['kN/mm', 'kip/in'],
  ['kN·m/m', 'lbf·ft/ft', 'N*mm/mm'],
  ['kN·m²/m', 'lbf·in²/ft', 'N*mm2/mm', 'N*m2/m'],
];

const shown = (unit: string, from: string): DisplayUnit => ({ unit, size: unitSize(unit) / unitSize(from) });

/**
 * The unit in which engineers read a value that is held in `unit`. Given the value's `magnitude`, US forces turn to
 * kips from 10,000 lbf and moments from 100,000 lbf·ft. A unit with no usual counterpart stays as it is.
 */
export function displayUnit(unit: string, system: UnitSystem, magnitude = 0): DisplayUnit {
  const pair = PAIRS.find((names) => names.includes(unit));
  if (pair) return shown(pair[system === 'si' ? 0 : 1], unit);
  const read = readUnit(unit);
  const dimension = read && dimensionOf(read);
  const names = dimension && SHOWN[dimension];
  if (!names || (unit !== DIMENSIONS[dimension][0] && read.us === (system === 'us'))) return { unit, size: 1 };
  if (system === 'si') return shown(names[0], unit);
  const small = shown(names[1], unit);
  const large = Math.abs(magnitude) / small.size >= (dimension === 'force' ? 1e4 : 1e5);
  return large && names[2] ? shown(names[2], unit) : small;
}

const US_OF: Readonly<Record<string, string>> = { N: 'lbf', kN: 'kip', mm: 'in', MPa: 'psi' };

/** The unit in which a value goes into a formula: N, mm and MPa, or lbf, in and psi; per kN becomes per kip. Any other unit stays as it is. */
export function consistentUnit(unit: string, system: UnitSystem): DisplayUnit {
  if (system === 'si' || !/^(?:N|\/kN|mm|MPa|rad|min|[\d*/^.()])+$/.test(unit) || !readUnit(unit))
    return { unit, size: 1 };
  const us = unit.replace(/kN|N|mm|MPa/g, (name) => US_OF[name] ?? name);
  return shown(us, unit);
}

/** A number to so many significant digits, without trailing zeros. Whole digits are kept up to ten million: 1234, 12.3e6. */
export function formatNumber(value: number, digits = 3): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value > 0 ? '∞' : '-∞';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e-4 && size < 1e7)
    return String(size >= 10 ** digits ? Math.sign(value) * Math.round(size) : Number(value.toPrecision(digits)));
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const thousands = 3 * Math.floor(Number(exponent) / 3);
  return `${Number(`${mantissa}e${Number(exponent) - thousands}`)}e${thousands}`;
}

/** A value that is held in `unit`, with its display unit: `18 kN·m`, `1250 psi`. */
export function formatQuantity(value: number, unit: string, system: UnitSystem, digits?: number): string {
  if (unit === 'degC')
    return system === 'us' ? `${formatNumber(1.8 * value + 32, digits)} °F` : `${formatNumber(value, digits)} °C`;
  const display = displayUnit(unit, system, value);
  return `${formatNumber(value / display.size, digits)} ${display.unit}`.trimEnd();
}
