import { asTerm, type Term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** Refuses a number that is not finite and above zero, or at least zero where that is allowed. */
export function requireSize(name: string, value: number, zeroAllowed = false): number {
  if (Number.isFinite(value) && (value > 0 || (zeroAllowed && value === 0))) return value;
  throw new InputError(name, `Found ${value}; give a number ${zeroAllowed ? 'of zero or more' : 'above zero'}.`);
}

export function positive(value: Value, symbol: string, unit?: string): Term {
  const made = asTerm(value, symbol, unit);
  requireSize(symbol, made.value);
  return made;
}

export function notNegative(value: Value, symbol: string, unit?: string): Term {
  const made = asTerm(value, symbol, unit);
  requireSize(symbol, made.value, true);
  return made;
}
