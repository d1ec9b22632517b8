import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, timber } from '../../../verification/src/command.js';

const floor = 'examples/sizing/floor.yaml';
const size = (...flags) => timber(['size', floor, '--stock', '45x120mm,45x245mm', ...flags]);

test.each(['text', 'md', 'csv', 'html', 'json'])('%s shows the section chosen', (format) => {
  expect(size('--format', format)).toMatchObject({ status: 0, stdout: expect.stringContaining('45x245mm') });
});

test('--out writes a workbook, and a sheet whose job runs again', () => {
  const [book, sheet] = ['floor.xlsx', 'floor.html'].map((name) => join(scratch(), name));
  for (const out of [book, sheet]) size('--out', out);
  expect(readFileSync(book, 'latin1')).toMatch(/^PK.*xl\/worksheets\/sheet2.xml/s);
  const [first, again] = [size('-f', 'json'), timber(['check', sheet, '-f', 'json'])].map(
    ({ stdout }) => JSON.parse(stdout).results[0],
  );
  expect(again.utilisation).toBe(first.utilisation);
});

test('a span table as CSV has a row for each cell, and a sweep as SVG a line for each code', () => {
  const table = timber([
    'spans',
    floor,
    '--sections',
    '2x8,2x10',
    '--spacings',
    '12in,16in,24in',
    '-c',
    'nds',
    '-f',
    'csv',
  ]);
  expect(table.stdout.trim().split('\n')).toHaveLength(7);
  const plot = timber(['sweep', 'examples/sizing/column-curves.yaml', '--vary', 'length.z=1m..6m', '-f', 'svg']);
  expect(plot.stdout).toMatch(/^<svg.*ec5.*nds:lrfd.*as1720/s);
});

test.each([
  [['size', floor, '--max-depth', '200'], '--max-depth'],
  [['spans', floor, '--spacings', '400'], '--spacings'],
  [['sweep', 'examples/floor-joist.yaml', '--vary', 'spans=3m..4m', '--check', 'bendng'], '--check'],
])('%j is refused at its flag', (args, flag) => {
  expect(timber(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(`${flag}: `) });
});
