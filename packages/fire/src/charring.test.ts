import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../../../verification/src/arbitraries.js';
import {
  charDepth,
  compartmentFire,
  heatedPerimeter,
  insulationTime,
  parametricCharDepth,
  pullOutTime,
  residualSection,
  standardFire,
  timeToFailure,
} from './index.js';

const falling = (start, failure = start, protectedFactor = 1) => ({
  start,
  failure,
  protectedFactor,
  exposedFactor: 2,
  insulatingDepth: 25,
});

describe('char depth', () => {
  test.each([
    ['bare', 30, undefined, 21],
    ['before charring starts', 20, falling(28), 0],
    ['at twice the rate', 40, falling(28), 16.8],
    ['past 25 mm of char', 60, falling(28), 25 + 0.7 * (60 - 28 - 25 / 1.4)],
    ['caught up with a bare face', 30, falling(10), 21],
    ['behind a board that stays', 40, falling(28, 50, 0.73), 0.73 * 0.7 * 12],
    ['after that board has gone', 55, falling(28, 50, 0.73), 0.73 * 0.7 * 22 + 7],
    ['with 25 mm reached behind the board', 100, falling(28, 90, 0.73), 0.73 * 0.7 * 62 + 7],
    ['with no return to normal', 60, { start: 20, failure: 20, exposedFactor: 1.72 }, 1.72 * 0.7 * 40],
  ])('%s', (_, time, phases, depth) => expect(charDepth(time, 0.7, phases).value).toBeCloseTo(depth, 9));

  test('never falls and never jumps', () => {
    fc.assert(
      fc.property(between(0, 150), between(0, 60), between(0, 60), between(0.3, 1), (time, start, stay, k2) => {
        const [now, next] = [time, time + 0.1].map((at) => charDepth(at, 0.8, falling(start, start + stay, k2)).value);
        expect(next - now).toBeGreaterThan(-1e-9);
        expect(next - now).toBeLessThan(0.16 + 1e-9);
      }),
    );
  });

  test('refuses what has no meaning', () => {
    expect(() => charDepth(-1, 0.7)).toThrow(InputError);
    expect(() => charDepth(30, NaN)).toThrow(InputError);
    expect(() => charDepth(30, 0.7, falling(20, 10))).toThrow(/not before charring starts/);
  });

  test('of a fire that burns out is the area under its rate', () => {
    expect([10, 20, 40, 60, 90].map((time) => parametricCharDepth(time, 0.8, 20).value)).toEqual([8, 16, 28, 32, 32]);
  });

  test('reaches the anchorage of a fixing', () => {
    expect(pullOutTime({ length: 41, through: 15, anchorage: 10, start: 28, rate: 0.8 }).value).toBe(48);
    expect(pullOutTime({ length: 20, through: 15, anchorage: 10, start: 28, rate: 0.8 }).value).toBe(28);
  });
});

describe('residual section', () => {
  test('loses each face by its own depth', () => {
    const { b, h, consumed } = residualSection({ b: 200, h: 600 }, { left: 49, right: 49, bottom: 30 });
    expect([b.value, h.value, consumed.value]).toEqual([102, 570, 0.49]);
    expect(heatedPerimeter({ b, h }, ['left', 'right', 'bottom']).value).toBe(1242);
    expect(residualSection({ b: 200, h: 100 }, { top: 20, bottom: 30 }).consumed.value).toBe(0.5);
    expect(residualSection({ b: 200, h: 100 }, {}).consumed.value).toBe(0);
  });

  test('is never negative, and is empty just when it is consumed', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), fc.nat(200), fc.nat(200), (size, left, top) => {
        const { b, h, consumed } = residualSection({ b: size, h: 150 }, { left, right: 20, top });
        expect(Math.min(b.value, h.value)).toBeGreaterThanOrEqual(0);
        expect(b.value * h.value === 0).toBe(consumed.value >= 1);
      }),
    );
  });
});

test('the layers of a wall add up', () => {
  expect(
    insulationTime([{ basic: 17.5, position: 0.8 }, { basic: 5 }, { basic: 20, position: 0.6, joints: 0.5 }]).value,
  ).toBe(25);
});

test('the gas follows the tabulated points of ISO 834, and the compartment fire with a factor of 1 stays near it', () => {
  expect([0, 30, 60, 120].map((time) => Math.round(standardFire(time)))).toEqual([20, 842, 945, 1049]);
  expect(Math.abs(compartmentFire(60, 1) - 945)).toBeLessThan(2);
  expect(compartmentFire(15, 4)).toBe(compartmentFire(60, 1));
});

test('the time to failure is found on the safe side, within its limit', () => {
  expect(timeToFailure((time) => time > 43.217, 120)).toBe(43.21);
  expect(timeToFailure((time) => time > 21, 22)).toBe(21);
  expect(timeToFailure(() => true, 120)).toBe(0);
  expect(timeToFailure((time) => time > 121, 120)).toBeUndefined();
});
