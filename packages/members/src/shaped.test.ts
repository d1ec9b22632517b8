import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bearingFactor1987, nailPlateBearing, vanDerPutFactor } from './bearing/index.js';
import { apexBendingFactor, apexTensionFactor, apexVolume } from './curved/index.js';
import { holeBendingStress, holeShearStress, holeTension } from './hole/index.js';
import { notchFractureLoad } from './notch/index.js';
import { norrisCriterion, norrisStrength, stressesOnGrain } from './plane-stress/index.js';
import { roundSection } from './round/index.js';
import { criticalSection, moehlerStresses, taperedEdgeFactor, wedgeRoots, wedgeStressFactor } from './tapered/index.js';
import { torsionModulus } from './torsion/index.js';

test("the strength at an angle is the stress that just meets Norris's criterion", () => {
  const wood = { f0: 44, f90: 0.6, fv: 5 };
  fc.assert(
    fc.property(fc.double({ min: 0, max: Math.PI / 2, noNaN: true }), (angle) => {
      expect(norrisCriterion(stressesOnGrain(norrisStrength(wood, angle), angle), wood).value).toBeCloseTo(1, 9);
    }),
  );
});

test("Möhler's stresses give his printed curves", () => {
  const k = (edge) => taperedEdgeFactor(moehlerStresses[edge], Math.atan(0.1)).value;
  expect(k('compression')).toBeCloseTo((1 + 0.34 + 0.0049) ** -0.5, 3);
  expect(k('tension')).toBeCloseTo((1 + 1.36 + 0.3136) ** -0.5, 3);
  expect(criticalSection({ shape: 'double', span: 20000, endDepth: 700, greatestDepth: 1400 }).value).toBe(5000);
});

test('a slim wedge is a plain beam, and a wood without real roots still has stresses', () => {
  expect(wedgeStressFactor({ A: 17, B: 20 }, 1e-5, 0).value).toBeCloseTo(1, 6);
  expect(wedgeStressFactor({ A: 2, B: 20 }, 0.1, 0).value).toBeCloseTo(1, 1);
  expect(() => wedgeRoots({ A: 2, B: 20 })).toThrow('2 sqrt(B)');
});

test('the apex of a pitched cambered beam, by hand', () => {
  const alpha = Math.atan(0.2);
  const apex = { b: 200, h: 1500, slope: alpha, curve: { radius: 14250, legSlope: alpha } };
  expect(apexBendingFactor(apex).value).toBeCloseTo(1.496 - 0.125 + 0.01948 + 0.00024, 9);
  expect(apexTensionFactor(apex).value).toBeCloseTo(0.04 + 0.0054 + 0.0026, 9);
  expect(apexVolume(apex).value).toBeCloseTo(200 * ((0.2 / 1.04) * 15750 ** 2 - alpha * 14250 ** 2), 1);
});

test('a rectangular hole, by hand', () => {
  const hole = { b: 100, h: 600, height: 120, length: 240, above: 240 };
  const { force, length } = holeTension(hole, 40e3, 60e6);
  expect([force.value, length.value]).toEqual([expect.closeTo(5920 + 2000, 6), 360]);
  expect(holeShearStress(hole, 40e3).value).toBeCloseTo(1.85 * 1.4 * 0.2 ** 0.2 * 1.25, 9);
  const chord = (20e3 * 120) / ((100 * 240 ** 2) / 6);
  expect(holeBendingStress(hole, 40e3, 60e6).value).toBeCloseTo(
    (60e6 * 300 * 12) / (100 * (600 ** 3 - 120 ** 3)) + chord,
    9,
  );
  expect(() => holeTension({ ...hole, above: 500 }, 1, 1)).toThrow('above and below');
});

test('the bearing models, by hand', () => {
  const k1987 = (length, toNextLoad?) => bearingFactor1987({ length, end: 100, toNextLoad }).value;
  expect([k1987(10), k1987(150), k1987(50, 100)]).toEqual([1.8, 1, 1]);
  const contact = { length: 100, end: 1000, depth: 150 };
  expect(vanDerPutFactor({ ...contact, support: 'continuous' }).value).toBeCloseTo(2, 12);
  expect(vanDerPutFactor({ ...contact, support: 'opposed', toNextLoad: 100 }).value).toBeCloseTo(1.5, 12);
  expect(vanDerPutFactor({ ...contact, end: 0, support: 'discrete', indentation: 'large' }).value).toBeCloseTo(
    1.9 ** 0.5,
    12,
  );
  expect(nailPlateBearing({ length: 100, capacity: 50, extension: 30 }).value).toBe(13000);
  expect(nailPlateBearing({ length: 100, capacity: 50, tolerance: 10 }).value).toBe(9000);
});

test('a very shallow notch is capped by shear, and none at all is refused', () => {
  const beam = { b: 90, h: 300, remaining: 299, x: 75, E: 12000, G: 750, fractureEnergy: 0.3, fv: 4 };
  expect(notchFractureLoad(beam).value).toBeCloseTo((4 * 90 * 299) / 1.5, 6);
  expect(() => notchFractureLoad({ ...beam, remaining: 300 })).toThrow('between 0 and h');
});

test("the torsion modulus follows Saint-Venant's table, and a circle its formulas", () => {
  for (const [ratio, k] of [
    [1, 0.208],
    [2, 0.246],
    [4, 0.282],
    [10, 0.312],
  ])
    expect(Math.abs(torsionModulus(100 * ratio, 100).value / (k * ratio * 1e6) - 1)).toBeLessThan(0.01);
  const { A, I, W, torsionModulus: twisting } = roundSection(200);
  expect([A.value, I.value / 100, W.value, twisting.value / 2].map((value) => Math.round(value / Math.PI))).toEqual([
    1e4, 25e4, 25e4, 25e4,
  ]);
});
