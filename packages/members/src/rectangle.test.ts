import { expect, test } from 'vitest';
import { rectangleArea, secondMoment, sectionModulus, torsionConstant } from './index.js';

test('plies add their areas, moduli and second moments', () => {
  expect([rectangleArea(50, 200), sectionModulus(60, 200), secondMoment(60, 200)].map(Number)).toEqual([
    10_000, 400_000, 40e6,
  ]);
  expect([rectangleArea(50, 200, 2), sectionModulus(60, 200, 2), secondMoment(60, 200, 2)].map(Number)).toEqual([
    20_000, 800_000, 80e6,
  ]);
});

test('the torsion constant is that of Timoshenko and Goodier, either way up', () => {
  expect(torsionConstant(100, 100).value / 100 ** 4).toBeCloseTo(0.141, 3);
  expect(torsionConstant(100, 200).value / (200 * 100 ** 3)).toBeCloseTo(0.229, 3);
  expect(torsionConstant(200, 100).value).toBe(torsionConstant(100, 200).value);
});
