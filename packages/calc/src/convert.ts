import { unitSize } from '@timbercodes/units';
import { type Term, term } from './term.js';

/**
 * The same quantity in another unit, as a step of its own: into the units in which a code prints an empirical
 * formula (`convert(d, 'in')`), and back (`convert(W, 'N/mm')`).
 */
export function convert(
  quantity: Term,
  unit: string,
  symbol: string = `${quantity.symbol}_${unit.replace(/\W/g, '')}`,
): Term {
  if (quantity.unit === unit) return quantity;
  const from = unitSize(quantity.unit);
  const to = unitSize(unit);
  const step = term(symbol, { unit, conversion: true });
  return from > to ? step`${quantity} * ${from / to}` : step`${quantity} / ${to / from}`;
}
