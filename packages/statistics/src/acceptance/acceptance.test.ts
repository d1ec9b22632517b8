import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from './index.js';

test.each([
  ['bs5268', [25], true],
  ['bs5268', [24.9], false],
  ['bs5268', [21.5, 30, 30], true],
  ['bs5268', [20, 21, 21, 21, 21, 21], true],
  ['ms544', [24, 30, 30, 30], false],
  ['ms544', [20, 30, 30, 30, 30], true],
  ['ctb111', [22, 25, 28], true],
  ['ctb111', [23, 24, 25], false],
  ['ctb111', [21, 30, 30], false],
  ['tpi78', [19], true],
  ['tpi78', [18.9], false],
  ['sweden', [29, 35, 35, 35, 35], false],
])('%s on %j for a working load of 4 + 6', (rule, failureLoads, accepted) => {
  expect(api.acceptPrototypes({ failureLoads, dead: 4, live: 6 }, rule).accepted).toBe(accepted);
});

test('too few prototypes or pieces are refused', () => {
  expect(() => api.acceptPrototypes({ failureLoads: [30, 30], dead: 4, live: 6 }, 'ctb111')).toThrow(/at least 3/);
  expect(() => api.proofLoadingPlan(27)).toThrow(/at least 28/);
});

test('a lot is accepted up to its characteristic value (28.39 by scipy)', () => {
  expect(
    [28.3, 28.5].map((declared) => api.acceptLot({ values: [31, 32.7, 33.3, 32.9], unit: 'MPa' }, declared).accepted),
  ).toEqual([true, false]);
});

test('adaptive proof loading finds the order statistic exactly', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 5 }),
      fc.integer({ min: 1, max: 5 }),
      (pieces, rank) => {
        const broken = [];
        for (const strength of pieces)
          if (strength < (api.nextProofLoad(broken, rank) ?? Infinity)) broken.push(strength);
        expect(api.nextProofLoad(broken, rank)).toBe(pieces.toSorted((a, b) => a - b)[rank - 1]);
      },
    ),
  );
});

test('a third-point test follows beam theory', () => {
  const [b, h, span, E, P] = [40, 100, 1700, 11000, 5000];
  const a = span / 3;
  const underLoad = ((P / 2) * a * a * (3 * span - 4 * a)) / (6 * E * ((b * h ** 3) / 12));
  expect(api.thirdPointModulus(P / underLoad, { b, h, span }).value).toBeCloseTo(E, 6);
  expect(api.thirdPointStrength(P, { b, h, span }).value).toBeCloseTo(((P / 2) * a) / ((b * h * h) / 6), 9);
});

test('a plywood sample needs 60 panels, and 15 from each factory', () => {
  expect(api.panelSamplingShortfalls({ A: 45, B: 15 })).toEqual([]);
  expect(api.panelSamplingShortfalls({ A: 45, B: 14 }).map(({ id }) => id)).toEqual([
    'too-few-panels',
    'too-few-from-factory',
  ]);
});

test.each([
  ['bs5268', 2, 2.3],
  ['bs5268', 3, 2.15],
  ['bs5268', 4, 2.05],
  ['bs5268', 5, 2],
  ['ms544', 1, 2.5],
  ['ms544', 4, 2.5],
  ['sweden', 5, 3],
])('%s asks %d prototypes for %d times the working load', (rule, count, factor) => {
  const tests = { failureLoads: Array(count).fill(1), dead: 0, live: 1 };
  expect(api.acceptPrototypes(tests, rule).utilisation.value).toBe(factor);
});
