import type { TableOptions, TableSource } from '@timbercodes/input/table';
import { InputError } from '@timbercodes/units';

/** A CSV or xlsx file. */
export interface TableFile extends Omit<TableOptions, 'expect'> {
  readonly source: TableSource;
  /** What messages and sheets call it. */
  readonly name?: string;
}

/** Runs a step of reading a table, and names the table in its faults. They lose their line, which is none of the job's. */
export function inTable<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const named = (message: string): string => `${name}${/^(row|sheet) /.test(message) ? ',' : ':'} ${message}`;
    throw new InputError(error.issues.map(({ path, message }) => ({ path, message: path ? message : named(message) })));
  }
}

/** A copy that does not keep alive the piece of the file from which the text was cut. */
export const detached = (text: string): string => (text.length < 13 ? text : [...text].join(''));

/** The first few of a list, in a sentence. */
export function some(items: readonly string[], count: number = items.length, most = 8): string {
  return items.slice(0, most).join(', ') + (count > most ? ` and ${count - most} more` : '');
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
