import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../../verification/src/arbitraries.js';
import { bucklingFactor, eulerStress, lateralBucklingFactor, slenderness, ylinenFactor } from './index.js';

test("the buckling factor solves Perry's equation and lies below both squashing and Euler", () => {
  fc.assert(
    fc.property(between(0.05, 6), between(0.001, 1), (relative, bow) => {
      const k = bucklingFactor(relative, bow).value;
      expect(k + (k * bow) / (1 - k * relative ** 2)).toBeCloseTo(1, 6);
      expect(k).toBeLessThan(Math.min(1, relative ** -2));
    }),
  );
});

test("Ylinen's curve at a ratio of 1 is (1 - sqrt(1 - c)) / c", () => {
  expect(ylinenFactor(1, 0.8).value).toBeCloseTo(0.69098, 5);
});

test('the Euler stress of a pinned 100 mm square over 3 m', () => {
  expect(eulerStress(10_000, slenderness(3000, 100)).value * 100 ** 2).toBeCloseTo(
    (Math.PI ** 2 * 10_000 * 100 ** 4) / 12 / 3000 ** 2,
    6,
  );
});

test('the lateral buckling curve has three parts', () => {
  expect([0.75, 1, 2].map((relative) => lateralBucklingFactor(relative).value)).toEqual([1, 0.81, 0.25]);
});
