import Papa from 'papaparse';
import { inputLimits } from '../limits.js';
import { columnOf, commonest, expectedHeader, findHeader, TITLE_ROWS } from './header.js';
import { cellCount, chain, type Grid, isBlank, Line, type Row, rowFault, take } from './row.js';

/** Stands for the separator of a file that has a single column. Decoded text never holds it. */
const NONE = '\0';

const parse = (text: string, delimiter: string, more: boolean): Papa.ParseResult<string[]> =>
  new Papa.Parser({ delimiter, newline: '\n' }).parse(text, 0, more) as Papa.ParseResult<string[]>;

function* withPlainLineEnds(texts: Iterable<string>): Generator<string> {
  let afterReturn = false;
  for (const text of texts) {
    const rest: string = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    if (text) afterReturn = text.endsWith('\r');
    yield rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
  }
}

/** The whole rows of a piece of text, and where the rest begins. */
interface Piece {
  readonly rows: readonly Row[];
  readonly cursor: number;
}

function quotedRows(text: string, separator: string, before: number, more: boolean): Piece {
  const { data, errors, meta } = parse(text, separator, more);
  const error = errors.find(({ row = 0 }) => !more || row < data.length);
  if (error)
    throw rowFault(before + (error.row ?? 0) + 1, 'a cell opens with a quote (") that does not close at its end');
  return { rows: data.map((cells, index) => ({ number: before + index + 1, cells })), cursor: meta.cursor };
}

/** Programs export their results without quotes, and then it is enough to mark where the cells end. */
function plainRows(text: string, separator: number, before: number): Piece {
  const rows: Line[] = [];
  const marks = [-1];
  let count = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) marks[count++] = at;
    else if (code === 10) {
      marks[count++] = at;
      rows.push(new Line(before + rows.length + 1, text, marks.slice(0, count)));
      marks[0] = at;
      count = 1;
    }
  }
  return { rows, cursor: (marks[0] as number) + 1 };
}

function* rowsOf(texts: Iterator<string>, separator: string, skipped: number): Generator<Row> {
  let [pending, number] = ['', skipped];
  for (let more = true; more;) {
    const next = texts.next();
    more = !next.done;
    // Ctrl-Z ends a file that DOS tools have joined. `join` gives one flat text, where `+` would give a pair.
    const text = more ? [pending, next.value].join('') : pending.replace('\x1a', '');
    const { rows, cursor } =
      more && separator.length === 1 && !text.includes('"')
        ? plainRows(text, separator.charCodeAt(0), number)
        : quotedRows(text, separator, number, more);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] as Row;
      if (cellCount(row) > inputLimits.tableColumns)
        throw rowFault(row.number, `more than ${inputLimits.tableColumns} cells`);
      yield row;
    }
    number += rows.length;
    pending = text.slice(cursor);
    if (pending.length > inputLimits.tableRowCharacters)
      throw rowFault(number + 1, `longer than ${inputLimits.tableRowCharacters} characters; is a quote (") left open?`);
  }
}

/**
 * The separator that shows most of the expected columns and splits the rows evenly. A comma comes last, as it may be a
 * decimal mark. A header that no separator splits makes one column, whatever commas its rows hold.
 */
function findSeparator(start: string, expected: readonly string[]): string {
  const ranked = ['\t', ';', '|', NONE, ','].flatMap((separator, order) => {
    if (separator !== NONE && !start.includes(separator)) return [];
    const cells = parse(start, separator, false).data.slice(0, 2 * TITLE_ROWS);
    const rows = cells
      .map((row, number) => ({ number, cells: row.slice(0, inputLimits.tableColumns) }))
      .filter((row) => !isBlank(row));
    const header = findHeader(rows, expected);
    const width = header?.cells.length ?? 0;
    const below = rows.filter((row) => header && row.number > header.number).map((row) => row.cells);
    const oneWithUnit =
      separator === ',' && width === 2 && columnOf(header?.cells.join(',') ?? '', 0).name === header?.cells[0];
    if (separator !== NONE && (width < 2 || oneWithUnit)) return [];
    // A lone word below it shows that this header is a title with a comma in it.
    const title = below[0]?.length === 1 && /^\p{L}/u.test(below[0][0] ?? '');
    const even = separator === NONE ? 0.5 : Number(!title && commonest(below.map((row) => row.length)) !== 1);
    return [{ separator, rank: 100 * (expectedHeader(rows, expected)?.found ?? 0) + 20 * even - order }];
  });
  return ranked.sort((a, b) => b.rank - a.rank)[0]?.separator ?? NONE;
}

/** Rows of text with commas, semicolons, tabs or bars between the cells, read as they are asked for. */
export function csvGrid(chunks: Iterable<string>, expected: readonly string[], given?: string): Grid {
  const texts = withPlainLineEnds(chunks);
  let length = 0;
  const first = take(texts, (taken) => (length += taken.at(-1)?.length ?? 0) >= 65536)
    .join('')
    .replace(/^\ufeff+/, '');
  const [directive = '', declared] = /^"?sep=(.)"?[ ,;\t]*\n/i.exec(first) ?? [];
  const start = first.slice(directive.length);
  const separator = given ?? declared ?? findSeparator(start.slice(0, 65536), expected);
  return { separator, rows: rowsOf(chain([start], texts), separator, directive ? 1 : 0) };
}
