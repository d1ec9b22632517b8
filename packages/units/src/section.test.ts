import { expect, test } from 'vitest';
import { parseSection } from './index.js';

// Dressed sizes: NDS Supplement, Table 1B.
test.each<[string, number, number]>([
  ['45x220 mm', 45, 220],
  ['45 x 220mm', 45, 220],
  ['45mm×220mm', 45, 220],
  ['4,5 X 22 cm', 45, 220],
  ['5 1/8 x 12 in', 130.175, 304.8],
  ['3½" x 9¼"', 88.9, 234.95],
  ['2x10', 38.1, 234.95],
  ['10x2', 234.95, 38.1],
  ['4x8', 88.9, 184.15],
  ['6x8', 139.7, 190.5],
])('reads %s', (text, b, h) => {
  expect(parseSection(text)).toMatchObject({ b, h });
});

test('tells a nominal size from a real one', () => {
  expect(parseSection('2x10').nominal).toEqual([2, 10]);
  expect(parseSection('2x10 in')).toEqual({ b: 50.8, h: 254 });
});

test.each<[unknown, RegExp]>([
  ['45x220', /did you mean "45x220 mm"/],
  ['2x7', /no US nominal size/],
  ['0x220 mm', /above zero/],
  ['45 mm x 220', /220 has no unit/],
  ['2x45x220 mm', /plies/],
  ['45x220 kN', /not a length/],
  [220, /expected a section/],
])('refuses %s', (text, message) => {
  expect(() => parseSection(text)).toThrow(message);
});
