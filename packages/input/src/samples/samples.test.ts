import { expect, test } from 'vitest';
import { readTable } from '../table/index.js';
import { readRecords, readSamples } from './index.js';

test('the empty rows of a single column are its empty cells', () => {
  expect(readSamples(readTable('f [MPa]\n30\n\n31\n32\n\n'), {})).toEqual([
    { name: 'f', column: 'f', unit: 'MPa', values: [30, 31, 32], rows: [2, 4, 5], skipped: 1 },
  ]);
});

test('a group is one in any letter case and however its accents are encoded', () => {
  const samples = readSamples(readTable('mill,f\nÅre,1\nA\u030are,2\nåRE,3\nMax,4\nMax,5\n'), {
    column: 'f',
    by: 'mill',
  });
  expect(samples.map(({ values }) => values)).toEqual([
    [1, 2, 3],
    [4, 5],
  ]);
});

test('a record without numbers is skipped, and one with only some is refused', () => {
  const fields = { h: { column: 'h', as: 'length' }, f: { column: 'f', as: 'number' } } as const;
  expect(readRecords(readTable('id,h [in],f\na,2,5\nb,,\n'), fields)).toEqual({
    records: [{ row: 2, h: 50.8, f: 5 }],
    skipped: 1,
  });
  expect(() => readRecords(readTable('id,h [in],f\na,2,5\nb,3,\n'), fields)).toThrow(/row 3.*"f" is empty/);
});
