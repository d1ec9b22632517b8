import { type Dimension, dimensionOf, DIMENSIONS, sizeAs } from './dimensions.js';
import { InputError } from './input-error.js';
import { nearestName } from './nearest-name.js';
import { NUMERAL, plainText, readNumeral } from './number.js';
import { readUnit } from './unit-expression.js';
import { INCH, type Unit } from './unit-names.js';
import { either, quote } from './wording.js';

const FEET_AND_INCHES =
  /^([+-]?) ?(\d+) ?(?:'|ft\.?|feet|foot)[ ,]?-? ?(\d+(?:[.,]\d+)?|(?:\d+[ -]+)?\d+\/\d+) ?(?:"|''|in\.?|inch|inches)?$/i;

/** What drawings write after a spacing. */
const ON_CENTRE = / (?:o\.? ?c\.?|c\/c|crs|cts|centres|on cent(?:er|re))$/i;

/** A roof's pitch as its rise in 12. Other ratios are refused: some trades put the run first. */
const RISE_IN_TWELVE = /^(\d{1,2}(?:\.\d+)?) ?(?::|\/|in) ?12$/;

/** A text as its numeral and the rest; feet and inches come out as inches. */
function split(text: string): readonly [numeral: string, unit: string] | undefined {
  if (text.length > 100) return undefined;
  const plain = plainText(text).replace(ON_CENTRE, '');
  const [, sign, feet, rest] = FEET_AND_INCHES.exec(plain) ?? [];
  if (rest !== undefined) {
    const inches = readNumeral(rest, true);
    if (inches < 12) return [`${sign}${12 * Number(feet) + inches}`, 'in'];
    return undefined;
  }
  const numeral = NUMERAL.exec(plain)?.[0];
  return numeral === undefined ? undefined : [numeral, plain.slice(numeral.length).trim()];
}

function inBaseUnits(number: number, unit: Unit, size: number, dimension: Dimension): number {
  if (dimension === 'temperature' && unit.us) return ((number - 32) * 5) / 9;
  if (size === 1) return number + 0;
  // A decimal multiple lands on the number that the user would have typed: 4.35 m is 4350 mm, not 4349.999999999999.
  return (
    (dimension === 'angle' || (unit.us && size !== INCH) ? number * size : Number((number * size).toPrecision(15))) + 0
  );
}

function unitFault(found: string, name: string, dimension: Dimension): InputError {
  const [, words, ...usual] = DIMENSIONS[dimension];
  const fault = (message: string): InputError => new InputError('', message);
  const unit = readUnit(name);
  if (/^tons?\b/i.test(name))
    return fault(`${found}: a ton can be 1000 kgf, 2000 lbf or 2240 lbf; write tf (metric), kN or kip`);
  if (!unit) {
    const nearest = nearestName(name, usual);
    const advice = nearest ? `did you mean ${nearest}?` : `${words} takes ${either(usual)}`;
    return fault(`${found} has no known unit; ${advice}`);
  }
  const asForce = name.replace(/^(kg|t)(?:onne)?s?/i, '$1f');
  const weight = asForce === name ? undefined : readUnit(asForce);
  if (weight && sizeAs(weight, dimension) !== undefined)
    return fault(
      `${found} is in units of mass, and ${words} is needed; write ${asForce} for its weight, or ${usual[0]}`,
    );
  const other = dimensionOf(unit);
  if (other === 'stress' && dimension === 'lineLoad')
    return fault(`${found} is a load per area, not ${words}; give it as an area load, or use ${either(usual)}`);
  return fault(`${found} is ${other ? `${DIMENSIONS[other][1]}, ` : ''}not ${words}; use ${either(usual)}`);
}

/** The base units in one unit of this dimension, as a table's header names it: `KN-m`, `Kip-ft`, `N/mm²`. */
export function parseUnit(text: string, dimension: Dimension): number {
  const name = plainText(text);
  const unit = readUnit(name);
  const size = unit && sizeAs(unit, dimension);
  if (size === undefined) throw unitFault(quote(text), name, dimension);
  return size;
}

/**
 * A quantity as engineers type it (`4,2 m`, `13'-6"`, `1,200 lb`, `18 kNm`), in the base unit of its dimension.
 * Throws an {@link InputError} for a bare number, another dimension, or a text with two readings.
 */
export function parseQuantity(text: unknown, dimension: Dimension): number {
  const seen = known.get(text);
  if (seen?.dimension === dimension) return seen.value;
  const value = quantityOf(text, dimension);
  if (known.size > 1000) known.clear();
  known.set(text, { value, dimension });
  return value;
}

/** The elements of a building repeat a few sizes and lengths. */
const known = /* @__PURE__ */ new Map<unknown, DimensionedValue>();

function quantityOf(text: unknown, dimension: Dimension): number {
  const [, words, ...usual] = DIMENSIONS[dimension];
  const rise = dimension === 'angle' && typeof text === 'string' && RISE_IN_TWELVE.exec(text.trim())?.[1];
  if (rise) return Math.atan(Number(rise) / 12);
  const parts = typeof text === 'string' || typeof text === 'number' ? split(String(text)) : undefined;
  const unreadable = (): InputError =>
    new InputError('', `expected ${words}: a number and a unit (${either(usual)}); found ${quote(text)}`);
  if (!parts) throw unreadable();
  const [numeral, name] = parts;
  if (name === '') {
    const meant = either(usual.map((unit) => `"${numeral} ${unit}"`));
    throw new InputError('', `${numeral} has no unit; write ${words} such as ${meant}`);
  }
  const unit = readUnit(name);
  const size = unit && sizeAs(unit, dimension);
  if (!unit || size === undefined) throw unitFault(quote(text), name, dimension);
  const value = inBaseUnits(readNumeral(numeral, unit.us, name), unit, size, dimension);
  if (!Number.isFinite(value)) throw unreadable();
  return value;
}

/** A value in the base unit of its dimension. */
export interface DimensionedValue {
  readonly value: number;
  readonly dimension: Dimension;
}

/** A quantity of whatever dimension its unit has; `undefined` for a bare number or any other text. */
export function readQuantity(text: string): DimensionedValue | undefined {
  const name = split(text)?.[1];
  const unit = name ? readUnit(name) : undefined;
  const found = unit && dimensionOf(unit);
  if (!found) return undefined;
  const dimension = found === 'unitWeight' && unit.us && /pcf|ft/i.test(name ?? '') ? 'density' : found;
  try {
    return { value: parseQuantity(text, dimension), dimension };
  } catch {
    return undefined;
  }
}
