import { type Dimension, quote } from '@timbercodes/units';
import { rowFault } from '../table/row.js';
import type { Table } from '../table/table.js';
import { resultRows } from './results.js';

/** How one field of a record is read from its column. */
export interface RecordField {
  /** No column: the field is left out of every record. */
  readonly column: string | undefined;
  /** `text`, a `number` as it stands, or a quantity in base units. */
  readonly as: 'text' | 'number' | Dimension;
  /** Its cell may be empty. */
  readonly optional?: boolean;
}

/** A row of a table, by its fields. */
export type TableRecord<Fields extends Readonly<Record<string, RecordField>>> = { readonly row: number } & {
  readonly [Name in keyof Fields]:
    | (Fields[Name]['as'] extends 'text' ? string : number)
    | (Fields[Name] extends { readonly optional: true }
        ? undefined
        : undefined extends Fields[Name]['column']
          ? undefined
          : never);
};

/** One record for each specimen. A row with none of the numbers is skipped and counted; one with only some is refused. */
export function readRecords<const Fields extends Readonly<Record<string, RecordField>>>(
  table: Table,
  fields: Fields,
): { records: TableRecord<Fields>[]; skipped: number } {
  const readers = Object.entries(fields).flatMap(([name, { column: wanted, as, optional }]) => {
    if (wanted === undefined) return [];
    const column = table.column(wanted);
    const read =
      as === 'text' ? table.texts(column) : as === 'number' ? table.numbers(column) : table.quantities(column, as);
    return [{ name, column, optional, read, text: table.texts(column), isNumber: as !== 'text' }];
  });
  const isUsed = (row: Parameters<(typeof readers)[number]['read']>[0]): boolean =>
    readers.some(({ isNumber, text }) => isNumber && text(row) !== undefined);
  const rows = resultRows(table, isUsed);
  const records = rows.filter(isUsed).map((row) => {
    const cells = readers.map(({ name, column, optional, read }) => {
      const value = read(row);
      if (value === undefined && !optional)
        throw rowFault(
          row.number,
          `the cell in column ${quote(column.heading)} is empty; fill it in, or delete the row`,
        );
      return [name, value];
    });
    return { ...Object.fromEntries(cells), row: row.number } as TableRecord<Fields>;
  });
  return { records, skipped: rows.length - records.length };
}
