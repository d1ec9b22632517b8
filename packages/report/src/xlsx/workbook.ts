// Cells to the bytes of an Office Open XML workbook (ECMA-376 part 1).
import { strToU8, zipSync } from 'fflate/browser';
import { type Content, Markup, markup } from '../markup.js';
import { type Style, styleIndex, styleSheet } from './styles.js';

/** With a formula, `value` is what the cell shows until it is recalculated. A plain string is always text. */
export type Cell =
  string | undefined | { readonly value: string | number; readonly formula?: string; readonly style?: Style };

/** A row of cells, or a paragraph across all columns. */
export type Row = readonly Cell[] | { readonly paragraph: string };

export interface Sheet {
  readonly name: string;
  /** In characters, for up to 26 columns. */
  readonly widths: readonly number[];
  readonly rows: Row[];
}

const schemas = 'http://schemas.openxmlformats.org';
const main = `${schemas}/spreadsheetml/2006/main`;
const relations = `${schemas}/officeDocument/2006/relationships`;
const longestText = 32_000;
const [lineHeight, tallestRow] = [13, 409];

const letter = (column: number): string => String.fromCharCode(65 + column);

/** `_x0041_` would be read as the letter A. */
const verbatim = (text: string): string => text.slice(0, longestText).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');

function cellMarkup(cell: Cell, place: string): Content {
  if (cell === undefined || cell === '') return undefined;
  const { value, formula, style = 'plain' } = typeof cell === 'string' ? { value: cell, style: 'text' as const } : cell;
  const start = markup`<c r="${place}" s="${styleIndex(style)}"`;
  if (formula !== undefined)
    return markup`${start}${typeof value === 'string' && markup` t="str"`}><f>${formula}</f><v>${value}</v></c>`;
  if (typeof value === 'number') return markup`${start}><v>${value}</v></c>`;
  return markup`${start} t="inlineStr"><is><t xml:space="preserve">${verbatim(value)}</t></is></c>`;
}

function sheetMarkup({ widths, rows }: Sheet): Markup {
  const across = widths.reduce((sum, width) => sum + width, 0);
  const merged: Markup[] = [];
  const data = rows.map((row, index) => {
    const number = index + 1;
    const cells = 'paragraph' in row ? [row.paragraph] : row;
    if ('paragraph' in row) merged.push(markup`<mergeCell ref="A${number}:${letter(widths.length - 1)}${number}"/>`);
    // Not every program makes a row grow with its text.
    const lines = cells.map((cell, column) =>
      typeof cell === 'string' ? cell.length / ('paragraph' in row ? across : (widths[column] ?? across)) : 0,
    );
    const isTitle = typeof cells[0] === 'object' && cells[0].style === 'title';
    const height = Math.min(tallestRow, lineHeight * Math.ceil(Math.max(isTitle ? 2 : 1, ...lines)));
    const content = cells.map((cell, column) => cellMarkup(cell, letter(column) + number));
    return markup`<row r="${number}" ht="${height}" customHeight="1">${content}</row>`;
  });
  return markup`<worksheet xmlns="${main}">${[
    markup`<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    markup`<cols>${widths.map((width, index) => markup`<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`)}</cols>`,
    markup`<sheetData>${data}</sheetData>`,
    merged.length > 0 && markup`<mergeCells count="${merged.length}">${merged}</mergeCells>`,
    markup`<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>`,
    markup`<pageSetup orientation="landscape" fitToHeight="0"/>`,
  ]}</worksheet>`;
}

function relationships(targets: readonly (readonly [type: string, target: string])[]): Markup {
  const entries = targets.map(
    ([type, target], index) =>
      markup`<Relationship Id="rId${index + 1}" Type="${relations}/${type}" Target="${target}"/>`,
  );
  return markup`<Relationships xmlns="${schemas}/package/2006/relationships">${entries}</Relationships>`;
}

/** The same sheets always give the same bytes. */
export function workbook(sheets: readonly Sheet[]): Uint8Array {
  const parts = [
    ...sheets.map((sheet, index) => ['worksheet', `worksheets/sheet${index + 1}.xml`, sheetMarkup(sheet)] as const),
    ['styles', 'styles.xml', markup`<styleSheet xmlns="${main}">${new Markup(styleSheet())}</styleSheet>`] as const,
  ];
  const types = [['sheet.main', 'workbook.xml'] as const, ...parts].map(
    ([type, name]) =>
      markup`<Override PartName="/xl/${name}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const listed = sheets.map(
    ({ name }, index) => markup`<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const files: [string, Markup][] = [
    [
      '[Content_Types].xml',
      markup`<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types}</Types>`,
    ],
    ['_rels/.rels', relationships([['officeDocument', 'xl/workbook.xml']])],
    [
      'xl/workbook.xml',
      markup`<workbook xmlns="${main}" xmlns:r="${relations}"><sheets>${listed}</sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationships(parts.map(([type, name]) => [type, name]))],
    ...parts.map(([, name, content]): [string, Markup] => [`xl/${name}`, content]),
  ];
  const declared = ({ text }: Markup): Uint8Array =>
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${text}`);
  return zipSync(Object.fromEntries(files.map(([name, content]) => [name, declared(content)])), {
    mtime: new Date(2000, 0, 1),
  });
}
