import { expect, test } from 'vitest';
import { creepDeflection, fitCreepLaw, hardboardBeamCreep } from './index.js';

test('a fourth root of time is found again from its readings', () => {
  const { c, psi } = fitCreepLaw(10, [
    [1, 13],
    [16, 16],
    [81, 19],
  ]);
  expect([c, psi]).toEqual([expect.closeTo(3), expect.closeTo(-0.75)]);
  expect(() => fitCreepLaw(10, [[1, 13]])).toThrow(/two or more/);
});

test('a time beyond the tests is marked', () => {
  expect([365, 3650].map((days) => creepDeflection(hardboardBeamCreep[5], days).about.unverified)).toEqual([
    undefined,
    true,
  ]);
});
