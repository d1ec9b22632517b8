import { InputError } from '@timbercodes/units';
import { asTerm } from './leaves.js';
import type { Term, Value } from './term.js';

/** As `asTerm`, but a value is refused unless it is finite and `holds`. `range` says in words what would do. */
export function termInRange(
  value: Value,
  symbol: string,
  unit: string | undefined,
  range: string,
  holds: (value: number) => boolean,
): Term {
  if (Number.isFinite(+value) && holds(+value)) return asTerm(value, symbol, unit);
  throw new InputError(symbol, `found ${+value}${unit ? ` ${unit}` : ''}. Give a value ${range}.`);
}

const isPositive = (value: number): boolean => value > 0;
const isNonNegative = (value: number): boolean => value >= 0;

/** As `asTerm`, for a size, a modulus or a strength: anything but a finite value above zero is refused. */
export const positiveTerm = (value: Value, symbol: string, unit?: string): Term =>
  termInRange(value, symbol, unit, 'above zero', isPositive);

/** As `positiveTerm`, but zero is allowed. */
export const nonNegativeTerm = (value: Value, symbol: string, unit?: string): Term =>
  termInRange(value, symbol, unit, 'of zero or more', isNonNegative);
