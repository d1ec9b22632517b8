import { given, type Term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** Refuses a number that no test could give. */
export function positive(value: number, field: string, most: number = Infinity): number {
  if (Number.isFinite(value) && value > 0 && value <= most) return value;
  throw new InputError(
    field,
    `found ${String(value)}. Give a number above 0${most < Infinity ? ` and at most ${most}` : ''}.`,
  );
}

/** A strength or modulus of small clear specimens, in MPa. */
export function measured(value: Value, symbol: string, field: string): Term {
  positive(Number(value), field);
  return typeof value === 'number' ? given(symbol, value, field, { unit: 'MPa' }) : value;
}
