import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { Distinct, readTable, type Row, type TableOptions, type TableSource } from './index.js';

function strengths(source: TableSource, options: TableOptions = {}) {
  const table = readTable(source, options);
  const column = table.column('fm');
  return { unit: column.unit, values: Array.from(table.rows, table.numbers(column)) };
}

function workbook(sheets: Record<string, string>, more: Record<string, string> = {}) {
  const names = Object.keys(sheets);
  const files = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, n) => `<sheet name="${name}" sheetId="9" r:id="r${n}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': names
      .map((_, n) => `<Relationship Id="r${n}" Target="worksheets/s${n}.xml"/>`)
      .join(''),
    'xl/sharedStrings.xml':
      '<sst><si><r><t>f</t></r><r><t xml:space="preserve">m [MPa]</t></r></si><si><t>R&amp;D</t></si></sst>',
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="2"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/worksheets/s${n}.xml`,
        `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
    ...more,
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
}

const header = '<row r="2"><c r="A2" t="s"><v>1</v></c><c r="C2" t="s"><v>0</v></c></row>';
const numbers =
  '<row r="3"><c r="A3"/><c r="C3" s="0"><f>1+1</f><v>41.5</v></c></row><row r="4"/><row r="9"><c r="C9" t="inlineStr"><is><t>1234,5</t></is></c></row>';

test.each<[string, TableSource]>([
  ['commas', 'id,fm [MPa]\na,41.5\nb,1234.5\n'],
  ['semicolons and decimal commas', 'id;FM (MPa)\r\na;41,5\r\nb;1.234,5'],
  ['tabs in UTF-16', Buffer.from('\ufeffid\tfm, MPa\na\t41,5\nb\t1\u00a0234,5\n', 'utf16le')],
  ['Windows-1252', Buffer.from('Prüfung;fm [MPa]\nä;41.5\nö;1234.5\n', 'latin1')],
  ['quoted thousands', 'id,fm_MPa\n"a,\n1",41.5\nb,"1,234.5"\n'],
  [
    'titles, a row of units and empty rows',
    'Tests, series 2,\nDate:,2024,\n,,\nid,fm,note\nText,MPa,\n\na, 41.5 ,x\n,,\nb,1234.5,y\n',
  ],
  ['one column with decimal commas', 'Bending, series 2\nfm\n[MPa]\n41,5\n1234,5\n'],
  ['one column with its unit after a comma', 'fm, MPa\n41,5\n1234,5\n'],
  ['a declared separator', 'sep=|\nid|fm [MPa]\na|41.5\nb|1234.5\n\x1a'],
  ['a workbook', workbook({ Empty: '', Tests: header + numbers })],
  ['a workbook with prefixed tags', workbook({ Tests: (header + numbers).replace(/<(\/?)/g, '<$1x:') })],
])('reads %s', (_, source) => {
  for (const options of [{}, { expect: ['fm'] }])
    expect(strengths(source, options)).toEqual({ unit: 'MPa', values: [41.5, 1234.5] });
});

test.each<[string, (number | undefined)[]]>([
  ['a;fm\n1;1,234\n2;0,5', [1.234, 0.5]],
  ['a;fm\n1,5;1.234', [1234]],
  ['a;fm\n;-\n1;2', [2]],
  ['a,fm\n1.5,"1,234"', [1234]],
  ['a,fm\n1,1.234\n2,\n3,−2\n4,(3)', [1.234, undefined, -2, -3]],
])('settles the marks in %j', (source, values) => {
  expect(strengths(source).values).toEqual(values);
});

test.each<[TableSource, RegExp]>([
  ['a;fm\n1.2;1,234', /row 2.*1234 or as 1.234/],
  ['a;fm\n1;1.234', /row 2.*1.234 or as 1234/],
  ['a;fm\n1;1,5\n2;2.5', /row 3.*one mark/],
  ['a,fm\n1,41,5', /row 2: 3 cells under a header of 2/],
  ['a,fm\n1,2\n\n2,broke', /row 4.*found "broke"/],
  ['a,fm\n1,1e999', /row 2.*expected a number/],
  ['a,fm\n1,"2\n3,4', /row 2.*quote/],
  ['fm,fm\n1,2', /both named/],
  ['a,fm [MPa]\n,psi\n1,2', /another unit/],
  ['a,fmk\n1,2', /did you mean "fmk"/],
  ['1,2\n3,4', /no header/],
  ['\n\n', /empty/],
  [`a,fm\n1,"${'x'.repeat(2e6)}`, /longer than/],
  [workbook({ Tests: `${header}<row r="5"><c r="C5" s="1"><v>45413</v></c></row>` }), /row 5.*2024-05-01/],
  [workbook({ Tests: `${header}<row r="5"><c r="C5"><f>A1</f></c></row>` }), /no saved value/],
  [workbook({ Tests: header + numbers }).slice(0, 300), /damaged/],
  [zipSync({ 'content.xml': strToU8('x') }), /no xlsx/],
])('refuses a faulty table (%#)', (source, message) => {
  expect(() => strengths(source)).toThrow(message);
});

test('takes a stated decimal mark', () => {
  expect(strengths('a;fm\n1;1,234', { decimal: ',' }).values).toEqual([1.234]);
});

test('picks the sheet that has the columns, and names its equals', () => {
  const book = workbook({ Notes: '<row><c t="s"><v>1</v></c></row>', A: header + numbers, B: header });
  expect(readTable(book, { expect: ['fm'] })).toMatchObject({ sheet: 'A', otherSheets: ['B'] });
  expect(readTable(book, { sheet: 'b' })).toMatchObject({ sheet: 'B', otherSheets: [] });
});

test('refuses a workbook that unpacks past the limit or past its stated size', () => {
  for (const [size, message] of [
    [4e9, /unpacks to more/],
    [10, /damaged/],
  ] as const) {
    const book = Buffer.from(workbook({ Tests: header + numbers }));
    book.writeUInt32LE(size, book.lastIndexOf('PK\x01\x02') + 24);
    expect(() => strengths(book)).toThrow(message);
  }
});

test('converts by the unit of the cell, else of the column', () => {
  const table = readTable('id,M,N\n,Kip-ft,\na,1,2 kN\nb,3 kNm,5');
  const [a, b] = table.rows;
  const [moment, force] = [table.quantities(table.column('M'), 'moment'), table.quantities(table.column('N'), 'force')];
  expect(moment(a!)).toBeCloseTo(1355817.9, 0);
  expect([moment(b!), force(a!)]).toEqual([3e6, 2000]);
  expect(() => force(b!)).toThrow(/row 4.*5 has no unit/);
});

test('gives back the numbers that were written, across many pieces of the source', () => {
  const values = fc
    .sample(
      fc.oneof(
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.integer().map((n) => n / 1000),
      ),
      20000,
    )
    .map((value) => value + 0);
  const text = `id,fm\r\n${values.map((value) => `"é\r\n",${value}\r\n`).join('')}`;
  expect(strengths(Buffer.from(text)).values).toEqual(values);
  const rows = values.map((value) => `<row><c/><c/><c><v>${value}</v></c></row>`);
  expect(strengths(workbook({ Tests: header + rows.join('') })).values).toEqual(values);
});

test('answers any damage to a table with finite numbers or an InputError', () => {
  const sources = [Buffer.from('Title\nid;fm\n;MPa\n"a";41,5\nb;1.234,5\n'), workbook({ Tests: header + numbers })];
  const edits = fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('";,.\n\t-e')))), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.constantFrom(...sources), edits, (clean, changes) => {
      const bytes = Uint8Array.from(clean);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      let values: (number | undefined)[];
      try {
        values = strengths(bytes).values;
      } catch (error) {
        return error instanceof InputError;
      }
      return values.every((value) => value === undefined || Number.isFinite(value));
    }),
    { numRuns: 1000 },
  );
});

const cell = fc.constantFrom(
  ...['', ' ', '-', '1', '-0.25', '.5', '12.', '1,5', '1e3', '-1.5E-07', '1234567890123456', '0.30000000000000004'],
  ...['é', '𝛼', ' 7 ', 'permanent', 'permanently', '"2.5"', '""', '"a;b"', '"a\nb"', '"5"" pipe"', '5"'],
);

/** Lines under a header, after enough others that they are read in place where they can be. */
const lateLines = fc
  .oneof(fc.array(fc.array(cell, { minLength: 3, maxLength: 3 })), fc.array(fc.array(cell, { maxLength: 3 })))
  .map(
    (rows) => `a;b;c\n${`${'x'.repeat(60)};2;3\n`.repeat(1100)}${rows.map((cells) => `${cells.join(';')}\n`).join('')}`,
  );
const open = (text: string) => readTable(text, { expect: ['a', 'b', 'c'], separator: ';', decimal: '.' });

test('rows that are read in place are those that papaparse gives', () => {
  fc.assert(
    fc.property(lateLines, (text) => {
      const expected = Papa.parse<string[]>(text, { delimiter: ';' })
        .data.map((cells, index) => ({ number: index + 1, cells }))
        .filter(({ number, cells }) => number > 1100 && cells.join('').trim());
      expect([...open(text).rows].slice(1099)).toEqual(expected);
    }),
    { numRuns: 200 },
  );
});

test('a column of a block holds the numbers that Number reads, and no other', () => {
  fc.assert(
    fc.property(lateLines, (text) => {
      const table = open(text);
      const read = table.quantities(table.column('b'), 'length', 'm');
      for (const block of table.blocks)
        read.plain(block).forEach((value, at) => {
          const written = String(block.row(at).cells[1]);
          if (/^-?\d+(\.\d+)?(e-?\d+)?$/i.test(written) || !Number.isNaN(value))
            expect(value).toBe(1000 * Number(written));
        });
    }),
    { numRuns: 50 },
  );
});

test('what is worked out for distinct cells comes back for those cells and no others', () => {
  const names = fc.sample(fc.stringMatching(/^[abé]{0,9}$/), 60_000);
  const text = `a;b;c\n${names.map((name, n) => `${name};${n};${names[n % 7]}\n`).join('')}`;
  const table = open(text);
  const keyOf = ({ cells }: Row) => `${cells[0]}|${cells[2]}`;
  let made = 0;
  const keys = new Distinct([table.column('a'), table.column('c')], (row) => (made++, keyOf(row)));
  const found: string[] = [];
  for (const block of table.blocks) for (let at = 0; at < block.size; at++) found.push(keys.of(block, at));
  expect(found).toEqual(names.map((name, n) => `${name}|${names[n % 7]}`));
  expect(made).toBeLessThan(found.length / 2);
});

test('reads a source that fills one buffer again and again', () => {
  function* pieces(whole: Uint8Array) {
    const buffer = new Uint8Array(100);
    for (let at = 0; at < whole.length; at += buffer.length) {
      const piece = whole.subarray(at, at + buffer.length);
      buffer.set(piece);
      yield buffer.subarray(0, piece.length);
    }
  }
  const values = Array.from({ length: 20_000 }, (_, n) => n / 8);
  expect(strengths(pieces(Buffer.from(`é,fm\n${values.map((value) => `é,${value}\n`).join('')}`))).values).toEqual(
    values,
  );
  expect(strengths(pieces(workbook({ Tests: header + numbers }))).values).toEqual([41.5, 1234.5]);
});
