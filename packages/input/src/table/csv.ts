import Papa from 'papaparse';
import { inputLimits } from '../limits.js';
import { type Block, type Grid, RowList } from './block.js';
import { columnOf, commonest, expectedHeader, findHeader, TITLE_ROWS } from './header.js';
import { plainLineReader } from './plain-lines.js';
import { chain, isBlank, rowFault, take } from './row.js';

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

/** The whole rows of a piece of text, and the rest of it. */
function parsedRows(text: string, separator: string, before: number, more: boolean): [rows: Block, rest: string] {
  const { data, errors, meta } = parse(text, separator, more);
  const error = errors.find(({ row = 0 }) => !more || row < data.length);
  if (error)
    throw rowFault(before + (error.row ?? 0) + 1, 'a cell opens with a quote (") that does not close at its end');
  return [new RowList(data.map((cells, index) => ({ number: before + index + 1, cells }))), text.slice(meta.cursor)];
}

function* blocksOf(texts: Iterator<string>, separator: string, skipped: number): Generator<Block> {
  const plainLines = plainLineReader(separator);
  let [pending, number] = ['', skipped];
  for (let more = true; more;) {
    const next = texts.next();
    more = !next.done;
    const text: string = more ? next.value : '';
    const end = text.lastIndexOf('\n') + 1;
    const plain = end > 0 ? plainLines([pending, text.slice(0, end)], number + 1) : undefined;
    // Ctrl-Z ends a file that DOS tools have joined.
    const [block, rest] = plain
      ? [plain, text.slice(end)]
      : parsedRows(more ? pending + text : pending.replace('\x1a', ''), separator, number, more);
    for (let at = 0; at < (plain ? 1 : block.size); at++)
      if ((plain?.columns ?? block.row(at).cells.length) > inputLimits.tableColumns)
        throw rowFault(block.rowNumber(at), `more than ${inputLimits.tableColumns} cells`);
    yield block;
    number += block.size;
    pending = rest;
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
  return { separator, blocks: blocksOf(chain([start], texts), separator, directive ? 1 : 0) };
}
