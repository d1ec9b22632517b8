import { readQuantity } from '@timbercodes/units';
import { type Cell, cellText, isBlank, type Row } from './row.js';

export interface Column {
  /** Its place among a row's cells. */
  readonly index: number;
  /** The whole heading. */
  readonly heading: string;
  /** The heading without its unit. */
  readonly name: string;
  /** As typed, in the heading or in a row of units below it. */
  readonly unit?: string;
}

const NO_UNIT = /^(text|unitless|yes\/no|none|[-–—1])$/i;

const isUnit = (text: string): boolean =>
  text === '%' || (!/^[\d.,]/.test(text) && readQuantity(`1 ${text}`) !== undefined);

const isNumeric = (cell: Cell): boolean => /^[-+−–(]?[.,]?\d[\d.,' ]*(e[-+]?\d+)?\)?$/i.test(cellText(cell));

/** Names are matched whatever their letter case, spaces and joining marks. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_,.-]/g, '');

/** `N [kN]`, `N (kN)`, `N, kN` or `N_kN`. Without brackets only a unit that cannot be a subscript is taken. */
export function columnOf(cell: Cell, index: number): Column {
  const heading = cellText(cell).slice(0, 500);
  const [, name, bracket, inside = ''] = /^(.+?) ?([[(])([^[\]]*)[\])]$/.exec(heading) ?? [];
  const unit = inside.trim();
  if (name && NO_UNIT.test(unit)) return { index, heading, name };
  if (name && unit && (bracket === '[' || isUnit(unit))) return { index, heading, name, unit };
  const [, stem, suffix = ''] =
    /^(.+?)(?: in |, ?| ?\/ ?|[ _])((?:[kmg]?pa|kn|n[/m]|mm|cm|kg|kip|lb|ps[if]|ksi|ft)\S*)$/i.exec(heading) ?? [];
  return stem && isUnit(suffix) ? { index, heading, name: stem, unit: suffix } : { index, heading, name: heading };
}

/** The unit in each cell, if this is a row of units. Its first cell may be a label. */
export function unitsOf(row: Row | undefined): (string | undefined)[] | undefined {
  const texts =
    row?.cells.map((cell) =>
      cellText(cell)
        .replace(/^[[(](.*)[\])]$/, '$1')
        .trim(),
    ) ?? [];
  const units = texts.map((text) => (text && !NO_UNIT.test(text) ? text : undefined));
  if (/^units?:?$/i.test(units[0] ?? '')) units[0] = undefined;
  const named = units.filter((unit) => unit !== undefined);
  if (named.length === 0) return texts.some(Boolean) && !texts.includes('1') ? units : undefined;
  const known = named.filter(isUnit).length;
  return known > named.length / 2 && !named.some((unit) => /^[-+]?\d/.test(unit)) ? units : undefined;
}

const filledCells = (row: Row): number => row.cells.filter((cell) => cellText(cell) !== '').length;

export function commonest(counts: readonly number[]): number {
  const times = new Map<number, number>();
  for (const count of counts) times.set(count, (times.get(count) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** A header may have this many rows above it. */
export const TITLE_ROWS = 100;

/** The row that names most of the expected columns, and how many it names. Of equals, the fullest and then the first. */
export function expectedHeader(
  rows: readonly Row[],
  expected: readonly string[],
): { row: Row; found: number } | undefined {
  const keys = new Set(expected.map(nameKey));
  let best: { row: Row; found: number } | undefined;
  for (const row of keys.size ? rows.slice(0, TITLE_ROWS) : []) {
    const named = row.cells
      .map(columnOf)
      .filter(({ name, heading }) => keys.has(nameKey(name)) || keys.has(nameKey(heading)));
    const found = named.length;
    if (
      found > (best?.found ?? 0) ||
      (found === best?.found && filledCells(row) > filledCells(best.row) && !row.cells.some(isNumeric))
    )
      best = { row, found };
  }
  return best;
}

/** The row that names the columns: by the names expected, or else the first row of words that is as full as the data. */
export function findHeader(sample: readonly Row[], expected: readonly string[]): Row | undefined {
  const rows = sample.filter((row) => !isBlank(row)).slice(0, 2 * TITLE_ROWS);
  const named = expectedHeader(rows, expected);
  if (named) return named.row;
  const width = commonest(rows.map(filledCells));
  const inWords = (row: Row): boolean => row.cells.filter(isNumeric).length < filledCells(row) / 2;
  const data = rows.findIndex((row) => !inWords(row) && filledCells(row) >= width);
  const above = rows.slice(0, data < 0 ? undefined : data).filter(inWords);
  const widest = Math.max(...above.map(filledCells));
  if (widest === 1 && data > 0) return above.findLast((row, index) => index === 0 || !unitsOf(row));
  return above.find((row) => filledCells(row) >= Math.min(Math.max(width, 2), widest));
}
