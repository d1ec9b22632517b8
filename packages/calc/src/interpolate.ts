import { tabulated } from './leaves.js';
import { type Annotation, type Term, term } from './term.js';

/** A table of one variable: rows of `[x, y]` with x rising, x in the unit of the Term that is looked up. */
export interface Table {
  readonly source: string;
  readonly rows: readonly (readonly [number, number])[];
}

/** Linear interpolation, shown as a formula over the table's cells. Beyond the table, its nearest row. */
export function interpolate(symbol: string, x: Term, { source, rows }: Table, about?: Annotation): Term {
  const next = rows.findIndex(([at]) => at >= x.value);
  const upper = rows.at(next);
  if (!upper) throw new RangeError(`${source} has no rows`);
  const lower = rows[next - 1];
  const row = (at: number): string => `${source}, row ${`${at} ${x.unit}`.trim()}`;
  if (!lower || upper[0] === x.value) return tabulated(symbol, upper[1], row(upper[0]), about);

  const cells = ([at, value]: readonly [number, number], suffix: string): [Term, Term] => [
    tabulated(`${x.symbol}_${suffix}`, at, row(at), { unit: x.unit }),
    tabulated(`${symbol}_${suffix}`, value, row(at), { unit: about?.unit }),
  ];
  const [x0, y0] = cells(lower, 'lo');
  const [x1, y1] = cells(upper, 'hi');
  return term(symbol, about)`${y0} + (${y1} - ${y0}) * (${x} - ${x0}) / (${x1} - ${x0})`;
}
