import { asTerm, type Term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** An argument as a Term, refused unless it is finite and `holds`. `range` says in words what would do. */
export function withinRange(
  value: Value,
  symbol: string,
  unit: string | undefined,
  range: string,
  holds: (value: number) => boolean,
): Term {
  const found = asTerm(value, symbol, unit);
  if (Number.isFinite(found.value) && holds(found.value)) return found;
  throw new InputError(symbol, `found ${`${found.value} ${unit ?? ''}`.trim()}. Give a value ${range}.`);
}

export const aboveZero = (value: Value, symbol: string, unit?: string): Term =>
  withinRange(value, symbol, unit, 'above zero', (found) => found > 0);

export const zeroOrMore = (value: Value, symbol: string, unit?: string): Term =>
  withinRange(value, symbol, unit, 'of zero or more', (found) => found >= 0);

export const upToRightAngle = (value: Value, symbol = 'alpha'): Term =>
  withinRange(value, symbol, 'rad', 'from 0 to pi/2', (found) => found >= 0 && found <= Math.PI / 2 + 1e-9);
