import { nearestName, quote } from '@timbercodes/units';
import { fileFault, inputLimits } from '../limits.js';
import { type Grid, inBlocks } from './block.js';
import { expectedHeader, TITLE_ROWS } from './header.js';
import { type Cell, isBlank, type Row, rowFault, take } from './row.js';
import { attribute, elements, unescaped } from './xml.js';
import { type Archive, damaged, openZip } from './zip.js';

const PIECE = /<(?:\w{1,20}:)?(rPh|t)(?:\s[^<>]*)?>([^<]*)/g;

/** The text of a string, whose runs may differ in font. Phonetic hints come last and are left out. */
function stringOf(content: string): string {
  let text = '';
  for (const [, tag, piece] of content.matchAll(PIECE)) {
    if (tag === 'rPh') break;
    text += piece;
  }
  return unescaped(text);
}

/** Whether each style shows a date. A spreadsheet turns `1.5` or `3/4` into one, which must not pass for a number. */
function dateStyles(styles: string): boolean[] {
  const custom = new Map(
    Array.from(elements([styles], 'numFmt'), ([tag]) => [attribute(tag, 'numFmtId'), attribute(tag, 'formatCode')]),
  );
  const [cellStyles] = elements([styles], 'cellXfs');
  return Array.from(elements([cellStyles?.[1] ?? ''], 'xf'), ([tag]) => {
    const id = attribute(tag, 'numFmtId');
    const code = custom.get(id)?.slice(0, 255);
    // ECMA-376 part 1, 18.8.30: the built-in formats 14 to 22 and 45 to 47 are dates and times.
    return code === undefined
      ? /^(1[4-9]|2[0-2]|4[5-7])$/.test(id ?? '')
      : /[dmy]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|standard/gi, ''));
  });
}

function dateOf(serial: number): string {
  const date = new Date((serial - 25569) * 864e5);
  return Number.isNaN(date.getTime()) ? 'a date' : date.toISOString().slice(0, 10);
}

function columnIndex(letters: string): number {
  let index = 0;
  for (let at = 0; at < letters.length; at++) index = 26 * index + letters.charCodeAt(at) - 64;
  return index - 1;
}

interface Workbook {
  readonly read: Archive;
  readonly strings: readonly string[];
  readonly dates: readonly boolean[];
}

function cellOf({ strings, dates }: Workbook, tag: string, content: string): Cell {
  const type = /\st=["'](\w+)/.exec(tag)?.[1] ?? 'n';
  if (type === 'inlineStr') return stringOf(content);
  const value = /<(?:\w{1,20}:)?v(?:\s[^<>]*)?>([^<]*)/.exec(content)?.[1] ?? '';
  if (type !== 'str' && value === '')
    return /<(\w{1,20}:)?f[\s>/]/.test(content) ? 'a formula with no saved value' : '';
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's' && type !== 'n') return unescaped(value);
  const cell = type === 's' ? strings[Number(value)] : Number(value);
  if (cell === undefined || (type === 'n' && !Number.isFinite(cell))) throw damaged();
  return type === 'n' && dates[Number(/\ss=["'](\d+)/.exec(tag)?.[1] ?? 0)] ? dateOf(Number(value)) : cell;
}

function* rowsOf(book: Workbook, path: string): Generator<Row> {
  let number = 0;
  for (const [attributes, content] of elements(book.read(path, inputLimits.xlsxSheetBytes), 'row')) {
    number = Number(/\sr=["'](\d+)/.exec(attributes)?.[1] ?? number + 1);
    const cells: Cell[] = [];
    const opening = /<(?:\w{1,20}:)?c((?:[\s/][^<>]*)?)>/g;
    for (let tag = opening.exec(content), next, index = -1; tag; tag = next) {
      const [start, own = ''] = [opening.lastIndex, tag[1]];
      next = opening.exec(content);
      const letters = /\sr=["']([A-Z]+)/.exec(own)?.[1];
      index = letters ? columnIndex(letters) : index + 1;
      if (index >= inputLimits.tableColumns) throw rowFault(number, `more than ${inputLimits.tableColumns} cells`);
      const cell = cellOf(book, own, content.slice(start, next?.index));
      if (cell === '') continue;
      while (cells.length < index) cells.push('');
      cells[index] = cell;
    }
    if (cells.length) yield { number, cells };
  }
}

interface Sheet {
  readonly name: string;
  readonly path: string;
}

function sheetsOf(part: (name: string) => Iterable<string>): Sheet[] {
  const links = Array.from(elements(part('xl/_rels/workbook.xml.rels'), 'Relationship'), ([tag]) => tag);
  const targets = new Map(links.map((tag) => [attribute(tag, 'Id'), attribute(tag, 'Target') ?? '']));
  const tags = Array.from(elements(part('xl/workbook.xml'), 'sheet'), ([tag]) => tag);
  const hidden = (tag: string): number => Number(/hidden/i.test(attribute(tag, 'state') ?? ''));
  if (tags.length === 0) throw fileFault('the file is a zip archive, but no xlsx workbook; save it as xlsx or CSV');
  return tags
    .sort((a, b) => hidden(a) - hidden(b))
    .map((tag) => {
      const target = targets.get(attribute(tag, 'id')) ?? '';
      return { name: attribute(tag, 'name') ?? '', path: target.startsWith('/') ? target.slice(1) : `xl/${target}` };
    });
}

/** The rows of the sheet that is named, or else of the one that has most of the expected columns. */
export function xlsxGrid(
  bytes: Uint8Array,
  expected: readonly string[],
  wanted: string | undefined,
  onProgress?: (share: number) => void,
): Grid {
  let followed: string | undefined;
  const read = openZip(bytes, (path, share) => path === followed && onProgress?.(share));
  const part = (name: string): Iterable<string> => read(name, inputLimits.xlsxTextBytes);
  const sheets = sheetsOf(part);
  const strings = Array.from(elements(part('xl/sharedStrings.xml'), 'si'), ([, content]) => stringOf(content));
  const book = { read, strings, dates: dateStyles([...part('xl/styles.xml')].join('')) };
  const fit = (path: string): number => {
    const top = take(rowsOf(book, path), (rows) => rows.length >= TITLE_ROWS);
    return top.every(isBlank) ? -1 : (expectedHeader(top, expected)?.found ?? 0);
  };
  const ranked = sheets
    .filter(({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase())
    .slice(0, 1000)
    .map((sheet) => ({ ...sheet, fit: fit(sheet.path) }))
    .sort((a, b) => b.fit - a.fit);
  const [chosen, ...others] = ranked;
  if (!chosen) {
    const names = sheets.map(({ name }) => name);
    const nearest = nearestName(wanted ?? '', names);
    throw fileFault(
      `no sheet is named ${quote(wanted)}; ${nearest ? `did you mean ${quote(nearest)}?` : `there are ${names.slice(0, 20).map(quote).join(', ')}`}`,
    );
  }
  const gridOf = ({ name, path }: Sheet): Grid => {
    followed = path;
    return { sheet: name, blocks: inBlocks(rowsOf(book, path)) };
  };
  const rivals = others.filter((other) => other.fit >= Math.min(Math.max(chosen.fit, 0), 2));
  return { ...gridOf(chosen), otherSheets: new Map(rivals.map((sheet) => [sheet.name, () => gridOf(sheet)])) };
}
