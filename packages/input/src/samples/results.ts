import { quote } from '@timbercodes/units';
import { cellText, type Row, rowFault } from '../table/row.js';
import type { Table } from '../table/table.js';

const summaries =
  /^(mean|average|avg|median|sum|total|count|std?\.? ?dev\w*|std|s\.?d|standard deviation|c\.?o\.?v|min(imum)?|max(imum)?|mittel(wert)?|moyenne)( value)?[.:]?$/i;

/** The rows of a table of tests. A row such as "Mean" under the results would pass for one of them, so it is refused. */
export function resultRows(table: Table, isUsed: (row: Row) => boolean): Row[] {
  const rows = [...table.rows];
  const labelled = new Map<string, Row[]>();
  for (const row of rows) {
    const label = row.cells.map(cellText).find((text) => summaries.test(text));
    if (label) labelled.set(label, [...(labelled.get(label) ?? []).slice(0, 2), row]);
  }
  for (const [label, [row, ...others]] of labelled) {
    // A short word in several rows is a name, such as that of a group.
    if (row && isUsed(row) && (others.length === 0 || /^(mean|average|total)/i.test(label))) {
      throw rowFault(
        row.number,
        `${quote(label)} marks a summary and not a test result; delete the row, or rename it if it is a test`,
      );
    }
  }
  return rows;
}
