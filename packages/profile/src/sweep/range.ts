import { InputError, quote, readQuantity } from '@timbercodes/units';

/** One value of the input that is varied. */
export interface SweepValue {
  /** In N, mm and MPa. */
  value: number;
  /** In the unit of the range, as it was typed. */
  shown: number;
}

const mostPoints = 1001;
const numeral = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Equal intervals if their number is given; else round values, with both ends, in at most 20 intervals. */
function spread(from: number, to: number, points: number | undefined): number[] {
  if (points) return Array.from({ length: points }, (_, index) => from + ((to - from) * index) / (points - 1));
  if (to < from) return spread(to, from, points).reverse();
  const decade = 10 ** Math.floor(Math.log10((to - from) / 20));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade * 20.001 >= to - from) ?? 10);
  const inner = Array.from({ length: 22 }, (_, index) => (Math.floor(from / step) + index) * step);
  return [from, ...inner.filter((value) => value > from + step / 100 && value < to - step / 100), to];
}

/** The values from one end to the other. The unit may stand on the second end alone: `2` to `6 m`. */
export function valuesOf(from: string, to: string, points?: number): { unit: string; values: SweepValue[] } {
  if (points !== undefined && !(Number.isInteger(points) && points >= 2 && points <= mostPoints))
    throw new InputError('points', `found ${quote(points)}. Give a whole number from 2 to ${mostPoints}.`);
  const unit = numeral.test(to) ? '' : (/^[+-]?[\d.,]+(?:e[+-]?\d+)?\s*([^\s\d.,]\S*)/i.exec(to)?.[1] ?? '');
  const read = (text: string): { value: number; dimension?: string } | undefined =>
    !numeral.test(text) ? readQuantity(text) : unit ? readQuantity(`${text} ${unit}`) : { value: Number(text) };
  const [start, end, zero, one] = [from, to, '0', '1'].map(read);
  if (!start || !end || !zero || !one || start.dimension !== end.dimension || !Number.isFinite(end.value - start.value))
    throw new InputError(
      'vary',
      `found the range ${quote(`${from}..${to}`)}. Give two values of one kind, such as 2m..6m, or two numbers.`,
    );
  if (Math.abs(end.value - start.value) <= 1e-9 * Math.abs(end.value) + 1e-100)
    throw new InputError('vary', `found the same value at both ends, ${quote(to)}. Give a range.`);
  const size = one.value - zero.value;
  const values = spread((start.value - zero.value) / size, (end.value - zero.value) / size, points)
    .map((shown) => Number(shown.toPrecision(10)))
    .map((shown) => ({ value: zero.value + shown * size, shown }));
  return { unit, values };
}
