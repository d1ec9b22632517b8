import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  circlePattern,
  elasticDistribution,
  groupActionFactor,
  groupTearOut,
  hankinson,
  netSectionCapacity,
  netTensionLength,
  rowTearOut,
  shearWithinGroup,
  splittingByFracture,
  splittingByShear,
} from './index.js';

test('the forces on the fasteners are in equilibrium with the load', () => {
  const whole = (size: number) => fc.integer({ min: -size, max: size });
  const positions = fc.uniqueArray(fc.record({ x: whole(500), z: whole(500) }), {
    minLength: 2,
    selector: ({ x, z }) => `${x},${z}`,
  });
  fc.assert(
    fc.property(positions, whole(1e5), whole(1e5), whole(1e7), (places, N, V, M) => {
      const forces = elasticDistribution(places, { N, V, M });
      const total = (part: (force: (typeof forces)[number]) => number) =>
        forces.reduce((sum, force) => sum + part(force), 0);
      expect(total(({ Fx }) => Fx.value)).toBeCloseTo(N, 3);
      expect(total(({ Fz }) => Fz.value)).toBeCloseTo(V, 3);
      expect(total(({ x, z, Fx, Fz }) => x * Fz.value - z * Fx.value)).toBeCloseTo(M, 2);
    }),
  );
});

test('a dense circle under moment shears the member by M / (pi r)', () => {
  const forces = elasticDistribution(circlePattern(200, 400), { N: 0, V: 0, M: 1e7 });
  expect(shearWithinGroup(forces) / (1e7 / (Math.PI * 400))).toBeCloseTo(1, 3);
});

test('two fasteners between like members share evenly, and a longer row less so', () => {
  const row = { spacing: 100, slipModulus: 30_000, mainStiffness: 3e7, sideStiffness: 3e7 };
  expect(groupActionFactor({ ...row, count: 2 }).value).toBeCloseTo(1, 9);
  // By compatibility of three springs, each outer one takes 1 + k s / EA = 1.1 times the force of the inner.
  expect(groupActionFactor({ ...row, count: 3 }).value).toBeCloseTo((2 + 1 / 1.1) / 3, 9);
});

test('tear-out, splitting and Hankinson by hand', () => {
  const row = rowTearOut(2, 50, 3, 80);
  expect(row.value).toBe(24_000);
  expect(groupTearOut(row, 10, 50, netTensionLength({ rows: 2, a2: 60, hole: 13 })).value).toBe(47_500);
  expect(netSectionCapacity(10, 50, 140, { rows: 2, hole: 13 }).value).toBe(57_000);
  expect(splittingByShear(3, 50, 100).value).toBeCloseTo(10_000);
  expect(splittingByFracture(14, 100, 200, 100).value).toBeCloseTo(19_799, 0);
  expect(() => splittingByFracture(14, 100, 200, 200)).toThrow(/less than h/);
  expect(hankinson(30, 10, Math.PI / 4).value).toBeCloseTo(15);
});
