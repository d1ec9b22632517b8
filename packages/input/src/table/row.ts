import type { InputError } from '@timbercodes/units';
import { fileFault } from '../limits.js';

/** A cell as it was saved. Only a workbook gives numbers; all of a CSV file is text. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet shows it, counted from 1. */
  readonly number: number;
  readonly cells: readonly Cell[];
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
