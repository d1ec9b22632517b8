import type { InputError } from '@timbercodes/units';
import { fileFault } from '../limits.js';

/** A cell as it was saved. Only a workbook gives numbers; all of a CSV file is text. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it, counted from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** A line of CSV without quotes. Its cells are cut out only when they are asked for, which takes longer than to read them. */
export class Line implements Row {
  private cut: string[] | undefined = undefined;

  constructor(
    readonly number: number,
    readonly text: string,
    /** Cell `n` lies between the places `marks[n]` and `marks[n + 1]` of the text. */
    readonly marks: readonly number[],
  ) {}

  get cells(): readonly string[] {
    return (this.cut ??= this.marks.slice(1).map((_, index) => cellAt(this, index) as string));
  }
}

/** `row.cells.length`, but quicker. */
export const cellCount = (row: Row): number => (row instanceof Line ? row.marks.length - 1 : row.cells.length);

/** `row.cells[index]`, but quicker. */
export function cellAt(row: Row, index: number): Cell | undefined {
  if (!(row instanceof Line)) return row.cells[index];
  const { text, marks } = row;
  return index < marks.length - 1 ? text.slice((marks[index] as number) + 1, marks[index + 1]) : undefined;
}

/** `row.cells[index] === cell`, but quicker. */
export function cellIs(row: Row, index: number, cell: Cell | undefined): boolean {
  if (!(row instanceof Line && typeof cell === 'string' && index < row.marks.length - 1))
    return cellAt(row, index) === cell;
  const start = (row.marks[index] as number) + 1;
  if (row.marks[index + 1] !== start + cell.length) return false;
  for (let at = cell.length - 1; at >= 0; at--)
    if (row.text.charCodeAt(start + at) !== cell.charCodeAt(at)) return false;
  return true;
}

/** The rows of a file from its top, titles and all. */
export interface Grid {
  readonly rows: IterableIterator<Row>;
  /** Between the cells of a CSV file. */
  readonly separator?: string;
  /** The name of a workbook's sheet. */
  readonly sheet?: string;
  readonly otherSheets?: ReadonlyMap<string, () => Grid>;
}

/** A cell without the spaces around it, and without the marks that keep it text: `="007"`. */
export function cellText(cell: Cell | undefined): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  if (/^[!#-~]*$/.test(cell)) return cell;
  return cell
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^=?"([^"]*)"$/, '$1');
}

export function isBlank(row: Row): boolean {
  if (row instanceof Line) {
    const start = (row.marks[0] as number) + 1;
    const first = start === row.marks[1] ? 0 : row.text.charCodeAt(start);
    if (first > 32 && first < 127) return false;
  }
  return row.cells.every((cell) => cell === '' || (typeof cell === 'string' && cell.trim() === ''));
}

export const rowFault = (row: number, message: string): InputError => fileFault(`row ${row}: ${message}`, row);

/** Takes items from the front of a stream, and leaves it open. */
export function take<T>(items: Iterator<T>, enough: (taken: T[]) => boolean): T[] {
  const taken: T[] = [];
  for (let next; !enough(taken) && !(next = items.next()).done;) taken.push(next.value);
  return taken;
}

export function* chain<T>(first: Iterable<T>, rest: Iterable<T>): Generator<T> {
  yield* first;
  yield* rest;
}
