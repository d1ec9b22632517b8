import { expect, test } from 'vitest';
import { plateBuckling } from './index.js';

const isotropic = { t: 10, width: 500, along: 3000, across: 3000, G: 1500 };
const coefficient = (plate, ratio?) =>
  plateBuckling(plate, ratio).normal.value / ((Math.PI ** 2 * 3000 * 0.02 ** 2) / 12);

test("an isotropic plate has Timoshenko's coefficients", () => {
  expect(coefficient(isotropic)).toBeCloseTo(4);
  expect(coefficient(isotropic, -1)).toBeCloseTo(23.9, 1);
  expect(coefficient({ ...isotropic, length: 250 })).toBeCloseTo(6.25);
  expect(coefficient({ ...isotropic, length: 750 })).toBeCloseTo(4.34);
});

test('between the rows it is close to 8.2 / (1.05 + ratio), and beyond them it is refused', () => {
  expect(coefficient(isotropic, 0.25)).toBeCloseTo(8.2 / 1.3, 1);
  expect(() => plateBuckling(isotropic, -3)).toThrow(/-2 to 1/);
});
