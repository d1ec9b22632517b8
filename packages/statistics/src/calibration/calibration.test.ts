import { expect, test } from 'vitest';
import * as api from './index.js';

const series = (n, ratio) =>
  Array.from({ length: n }, (_, i) => ({ predicted: 10 + i, measured: (10 + i) * ratio(i) }));

test('from 100 tests EN 1990 D8 takes the fractiles of the population', () => {
  const study = api.studyModel(series(100, (i) => Math.exp(i % 2 ? 0.1 : -0.1)));
  const Q = 0.1 * Math.sqrt(100 / 99);
  expect(study.methods.slice(-2).map(({ coefficient, k }) => [coefficient / study.b, k])).toEqual(
    [1.64, 3.04].map((z) => [expect.closeTo(Math.exp(-z * Q - (Q * Q) / 2), 9), null]),
  );
  expect(study.warnings).toEqual([]);
});

test('three tests give no design value, and an untested size gets a capacity', () => {
  const { methods, capacities, warnings } = api.studyModel([
    ...series(3, (i) => 0.9 + i / 10),
    { name: 'large', predicted: 40 },
  ]);
  expect(methods.at(-1)).toMatchObject({ coefficient: null, reason: 'found 3 tests; it needs at least 4' });
  expect(capacities.at(-1).values['nordic-normal']).toBeCloseTo(40 * (1 - 0.31518421), 5);
  expect(warnings.map(({ id }) => id)).toEqual(['beyond-tests']);
});

test('a model whose error goes with size is warned of', () => {
  expect(api.studyModel(series(20, (i) => 1.3 - i / 50 + (i % 2) / 30)).warnings.map(({ id }) => id)).toEqual([
    'trend',
  ]);
});

test('further tests, with a known scatter of 0.11', () => {
  expect(api.resistanceFromFurtherTests([100], 0.11).value).toBeCloseTo(69.4, 1);
  expect(api.resistanceFromFurtherTests([95, 105], 0.11).value).toBeCloseTo(79.8, 1);
  expect(() => api.resistanceFromFurtherTests([80, 120], 0.11)).toThrow(/10 %/);
});

test("the guide's rules around the tests", () => {
  expect(api.designCapacity(13000, 0.8, 1.3).value).toBeCloseTo(8000, 9);
  expect(
    api.finalDeformation([
      { instantaneous: 5, kdef: 0.6 },
      { instantaneous: 8, kdef: 0.25 },
    ]).value,
  ).toBe(18);
  expect(api.nailedJointFactor(0.6).value).toBeCloseTo(0.77, 2);
  expect(api.procedureFaults({ estimatedLoad: 11, failureLoads: [9, 11], minutesToFailure: [5, 15] })).toEqual([]);
  expect(api.procedureFaults({ estimatedLoad: 13, failureLoads: [9, 11], minutesToFailure: [4, 9] })).toHaveLength(2);
  expect(
    [
      [27, 30],
      [23, 30],
      [28, 34],
    ].map((piece) => api.suitsPrototype(piece, 24)),
  ).toEqual([true, false, false]);
  expect(api.suitsPrototype([27, 30], 24, true)).toBe(false);
  expect([99, 105, 111].map((modulus) => api.plywoodSuitsPrototype(modulus, 100))).toEqual([false, true, false]);
});
