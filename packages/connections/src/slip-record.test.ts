import { expect, test } from 'vitest';
import { readJointTest } from './slip-record.js';

const recordOf = (points: number[][]) => points.map(([load, slip]) => ({ load: load!, slip: slip! }));
const cycled = [
  [0, 0],
  [1000, 0.18],
  [4000, 0.63],
  [4000, 0.68],
  [1000, 0.41],
  [1000, 0.39],
  [4000, 0.7],
  [6000, 1.32],
  [8000, 2.95],
  [9000, 10],
  [11_000, 20],
];

test('reads the cycle, and takes the greatest load within 15 mm', () => {
  const result = readJointTest(recordOf(cycled), 10_000);
  expect(result.Fmax).toBe(10_000);
  const expected = { v01: 0.18, v04: 0.63, v14: 0.68, v11: 0.41, v21: 0.39, v24: 0.7, v06: 1.32, v08: 2.95 };
  for (const [name, slip] of Object.entries(expected)) expect(result.readings[name as 'v01']).toBeCloseTo(slip, 9);
  expect(result.slipModulus.value).toBeCloseTo(4000 / 0.6);
  expect(result.estimateIsOff).toBe(false);
});

test('a finely sampled record gives the same within 1 %', () => {
  const fine = cycled.slice(1).flatMap(([load, slip], index) => {
    const [fromLoad, fromSlip] = cycled[index] as [number, number];
    return Array.from({ length: 200 }, (_, step) => [
      fromLoad + ((load! - fromLoad) * step) / 200,
      fromSlip + ((slip! - fromSlip) * step) / 200,
    ]);
  });
  const { slipModulus, elasticSlip } = readJointTest(recordOf(fine), 10_000);
  expect(Math.abs(slipModulus.value / (4000 / 0.6) - 1)).toBeLessThan(0.01);
  expect(Math.abs(elasticSlip!.value / 0.38667 - 1)).toBeLessThan(0.01);
});

test('without the cycle there is no elastic slip', () => {
  const result = readJointTest(
    recordOf([
      [0, 0],
      [5000, 1],
      [7000, 6],
    ]),
    10_000,
  );
  expect(result.slipModulus.value).toBeCloseTo(5000);
  expect(result).toMatchObject({ elasticSlip: undefined, modifiedSlipAt06: undefined, estimateIsOff: true });
});

test('refuses a record that cannot be read', () => {
  expect(() =>
    readJointTest(
      recordOf([
        [0, 0],
        [3000, 1],
      ]),
      10_000,
    ),
  ).toThrow(/never reaches/);
  expect(() =>
    readJointTest(
      recordOf([
        [0, 1],
        [5000, 0.5],
      ]),
      10_000,
    ),
  ).toThrow(/v04/);
  expect(() => readJointTest(recordOf([[0, NaN]]), 10_000)).toThrow(/record\[0\]/);
  expect(() => readJointTest([], 10_000)).toThrow(/never reaches/);
});
