import { InputError } from '@timbercodes/units';
import { asTerm } from './leaves.js';
import type { Term, Value } from './term.js';

/** As `asTerm`, for a size, a modulus or a strength: anything but a finite value above zero is refused. */
export function positiveTerm(value: Value, symbol: string, unit?: string): Term {
  if (Number.isFinite(+value) && +value > 0) return asTerm(value, symbol, unit);
  throw new InputError(symbol, `found ${+value}. Give a value above zero.`);
}
