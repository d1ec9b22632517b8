import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Dimension, DIMENSIONS } from './dimensions.js';
import { formatQuantity, InputError, parseNumber, parseQuantity, parseSection, readQuantity } from './index.js';

const pieces = [
  ...`0159.,/-+eE x×'"′½²^*·()°\u00a0\u001b`,
  '000',
  '1e308',
  'mm',
  'm',
  'kN',
  'lb',
  'ft',
  'in',
  'kg',
  'psi',
  'constructor',
];
const typed = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''));
const dimensions = fc.constantFrom(...(Object.keys(DIMENSIONS) as Dimension[]));

function finiteOrRefused(read: () => number): boolean {
  try {
    return Number.isFinite(read());
  } catch (error) {
    return error instanceof InputError && !/NaN|undefined|\p{Cc}/u.test(error.message);
  }
}

test('any text gives a finite value or a printable refusal', () => {
  fc.assert(
    fc.property(fc.constantFrom('', '4', '4 ', '45x'), typed, dimensions, (start, rest, dimension) => {
      const text = start + rest;
      const readers = [
        () => parseQuantity(text, dimension),
        () => parseNumber(text),
        () => parseSection(text).h,
        () => readQuantity(text)?.value ?? 0,
      ];
      return readers.every(finiteOrRefused);
    }),
    { numRuns: 3000 },
  );
});

test('what is printed reads back as the same quantity', () => {
  const values = fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 12 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(values, dimensions, fc.constantFrom('si', 'us'), (value, dimension, system) => {
      const read = parseQuantity(formatQuantity(value, DIMENSIONS[dimension][0], system, 15), dimension);
      expect(Math.abs(read - value)).toBeLessThanOrEqual(
        1e-12 * Math.abs(value) + (dimension === 'temperature' ? 1e-12 : 0),
      );
    }),
    { numRuns: 1000 },
  );
});
