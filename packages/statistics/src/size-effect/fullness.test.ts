import { expect, test } from 'vitest';
import { depthEffect, fullness, volumeEffect, weakestLinkRatio, weibullShape } from './index.js';

test.each([
  [{ shape: 'constant' }, () => 1],
  [{ shape: 'triangle' }, (x) => x],
  [{ shape: 'bending' }, (x) => Math.max(2 * x - 1, 0)],
  [{ shape: 'parabola' }, (x) => 4 * x * (1 - x)],
  [{ shape: 'linear', endRatio: 0.4 }, (x) => 0.4 + 0.6 * x],
  [{ shape: 'two-point', flatShare: 0.5 }, (x) => Math.min(1, 4 * x, 4 - 4 * x)],
])('the fullness of %j is its integral', (shape, stress) => {
  const mean = Array.from({ length: 4000 }, (_, i) => stress((i + 0.5) / 4000) ** 6.5 / 4000).reduce((a, b) => a + b);
  expect(fullness(shape, 6.5).value).toBeCloseTo(mean ** (1 / 6.5), 5);
});

test('the weakest link gives the length factor of EN 384 and the volume factor', () => {
  const thirds = { volume: 18, alongLength: fullness({ shape: 'two-point', flatShare: 1 / 3 }, 5) };
  const centre = { volume: 15, alongLength: fullness({ shape: 'triangle' }, 5) };
  expect(weakestLinkRatio(thirds, centre, 5).value).toBeCloseTo((48 / 15) ** 0.2, 12);
  expect(volumeEffect(32e7).value).toBeCloseTo(0.5, 12);
  expect(depthEffect(1200, 'glulam').value).toBeCloseTo(0.933, 3);
});

test('the exponential and Rayleigh distributions are Weibull ones', () => {
  expect(weibullShape(1).value).toBeCloseTo(1, 9);
  expect(weibullShape(Math.sqrt(4 / Math.PI - 1)).value).toBeCloseTo(2, 9);
});
