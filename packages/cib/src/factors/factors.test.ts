import fc from 'fast-check';
import { expect, it } from 'vitest';
import { near } from '../../../../verification/src/results.js';
import {
  bearingFactor,
  bearingStrain,
  columnFactor,
  grainFactor,
  lateralLength,
  loadCoefficients,
  nailSlip,
  slipModulus,
  volumeFactor,
} from '../index.js';

it("gives the draft's own form of kcol, below both 1 and Euler's load", () => {
  const slenderness = fc.double({ min: 0.5, max: 400, noNaN: true });
  fc.assert(
    fc.property(slenderness, (lambda) => {
      const kE = (Math.PI ** 2 * 6900) / (23 * lambda ** 2);
      const B = 0.5 * (1 + (1 + (0.005 * lambda * 23) / 24) * kE);
      const kcol = columnFactor(lambda, { fc0: 23, fm: 24, E05: 6900 }).value;
      near(kcol, kE / (B + Math.sqrt(B * B - kE)));
      expect(kcol).toBeLessThan(Math.min(1, kE));
    }),
  );
});

it('reduces the tensile strength across the grain beyond 0.02 m³', () => {
  expect([volumeFactor(1979, 1e7), volumeFactor(1983, 2e7)].map(Number)).toEqual([1, 1]);
  near(volumeFactor(1979, 0.64e9), 0.5);
  near(volumeFactor(1983, 32e9), 0.225);
});

it('gives each edition its own lateral length', () => {
  near(lateralLength(1979, 2000, 'cantilever-uniform', { edge: 'bottom', depth: 400 }), 300);
  near(lateralLength(1983, 2000, 'cantilever-tip', { edge: 'bottom', depth: 400 }), 1400);
});

it('keeps kbearing between 1 and 1.8, away from ends and other loads', () => {
  const far = { depth: 200, end: 300 };
  expect(
    [bearingFactor(1979, { ...far, length: 5 }), bearingFactor(1979, { ...far, length: 300 })].map(Number),
  ).toEqual([1.8, 1]);
  expect(bearingFactor(1979, { length: 50, depth: 40, end: 74 }).value).toBe(1);
  expect(bearingFactor(1983, { length: 50, depth: 40, end: 99 }).value).toBe(1);
  expect(bearingFactor(1983, { ...far, length: 50, toNextLoad: 149 }).value).toBe(1);
  near(bearingStrain(3, 1.5, 400), 0.005);
});

it('weakens only thick fasteners across the grain', () => {
  near(grainFactor(16, Math.PI / 2), 0.575);
  near(grainFactor(4, 1), 1);
});

it('gives slip, within the range of its formula', () => {
  expect([slipModulus('round nail', 9000, 6), slipModulus('connector', 9000)].map(Number)).toEqual([900, 11_700]);
  near(slipModulus('square nail', 9000, 3), 621);
  near(nailSlip(4, 0.25), 0.25);
  expect(() => nailSlip(4, 0.5)).toThrow(/1\/3/);
  expect(() => slipModulus('round nail', 9000)).toThrow(/above zero/);
});

it.each([
  [1979, 40, 75],
  [1979, 200, 300],
  [1983, 200, 100],
] as const)('in %i, at a depth of %i mm, a bearing gains from %i mm beyond it', (edition, depth, end) => {
  near(bearingFactor(edition, { length: 75, depth, end }).value, 2 ** 0.25);
  expect(bearingFactor(edition, { length: 75, depth, end: end - 1 }).value).toBe(1);
});

it('holds the coefficients for accidental combinations', () => {
  expect(loadCoefficients.ceb.accidental).toEqual({ permanent: 1.1, favourable: 0.9, variable: 1 });
  expect(loadCoefficients.nkb.accidental).toEqual({ permanent: 1, favourable: 1, variable: 1.3 });
});
