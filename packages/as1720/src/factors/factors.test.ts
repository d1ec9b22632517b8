import { as1720Catalogues, isAs1720FGrade } from '@timbercodes/materials/as1720';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { near } from '../../../../verification/src/results.js';
import {
  beamSlenderness,
  bearingFactor,
  bearingStrengthAtAngle,
  creepFactor,
  effectiveLengthFactors,
  materialConstant,
  multipleFastenerFactor,
  notchFactor,
  partialSeasoningFactor,
  stabilityFactor,
  strengthSharingFactor,
} from '../index.js';

it('reproduces Tables 3.1 and 3.3 from the formulas of Appendix E', () => {
  const grades = as1720Catalogues.flatMap((catalogue) => catalogue.grades).filter(isAs1720FGrade);
  expect(grades).toHaveLength(10);
  for (const { E, fm, fc0, rhoB, rhoC } of grades) {
    for (const state of ['seasoned', 'unseasoned'] as const) {
      const seasoned = state === 'seasoned';
      expect(Math.abs(materialConstant('beam', { E, strength: fm, seasoned }).value - rhoB[state])).toBeLessThan(
        0.0051,
      );
      expect(
        Math.abs(materialConstant('column', { E, strength: fc0, seasoned, temporaryShare: 0 }).value - rhoC[state]),
      ).toBeLessThan(0.0051);
    }
  }
});

it('has a k12 that is continuous and never rises', () => {
  near(stabilityFactor(1, 10 + 1e-10), 1);
  near(stabilityFactor(1, 20 + 1e-10), 0.5);
  const S = fc.double({ min: 0, max: 200, noNaN: true });
  fc.assert(
    fc.property(S, S, (one, more) => stabilityFactor(0.9, one + more).value <= stabilityFactor(0.9, one).value),
  );
});

it('counts close restraints as continuous', () => {
  const beam = { b: 50, d: 200, materialConstant: 1, heldEdge: 'compression' } as const;
  expect(beamSlenderness({ ...beam, spacing: 800 }).value).toBe(0);
  near(beamSlenderness({ ...beam, spacing: 1800 }), 1.25 * 4 * 3);
  near(beamSlenderness({ ...beam, heldEdge: 'tension', spacing: 3200, torsionalSpacing: 1000 }), 4 ** 1.35 * 2);
});

it('gives creep by moisture and time', () => {
  expect([10, 15, 20, 25, 40].map((moisture) => creepFactor(moisture).value)).toEqual([2, 2, 2.5, 3, 3]);
  expect([15, 20, 30].map((moisture) => creepFactor(moisture, undefined, 'tension').value)).toEqual([1, 1.25, 1.5]);
  expect([0.1, 1, 365, 9000].map((days) => creepFactor(15, days).value)).toEqual([1, 1, 2, 2]);
  near(creepFactor(15, 150), 1.85, 0.002);
});

it('reads k4, k7, k9 and k17 at and between the entries of their tables', () => {
  expect([38, 39, 50, 75, 76].map((t) => partialSeasoningFactor(t).value)).toEqual([1.15, 1.1, 1.1, 1.05, 1]);
  expect([5, 25, 150, 400].map((length) => bearingFactor(length, 75).value)).toEqual([1.75, 1.4, 1, 1]);
  expect(bearingFactor(25, 74).value).toBe(1);
  near(strengthSharingFactor(3, { members: 9, spacing: 500, span: 4000 }), 1.2 + 0.13 * 0.75);
  expect(strengthSharingFactor(1, { members: 9, spacing: 3000, span: 4000 }).value).toBe(1);
  near(multipleFastenerFactor('nail', 15, true), 0.875);
  near(multipleFastenerFactor('bolt', 12, false), 0.7);
  expect(
    [multipleFastenerFactor('bolt', 30, true, true), multipleFastenerFactor('bolt', 30, false)].map(Number),
  ).toEqual([1, 0.5]);
});

it('has a g40 whose two columns meet at a tenth of the depth', () => {
  for (const slope of [0, 2, 4]) near(notchFactor(300, 29.999, slope), notchFactor(300, 30, slope).value, 0.006);
  near(notchFactor(300, 60, 3.9), 9 / 300 ** 0.33);
  near(notchFactor(300, 10, 10), 5.2 / 10 ** 0.24);
});

it('bears at an angle between the two strengths', () => {
  near(bearingStrengthAtAngle(30, 10, Math.PI / 4, 1.2), (2 * 30 * 12) / 42);
});

it('holds g13 of Table 3.2', () => {
  expect(effectiveLengthFactors).toEqual({
    flat: 0.7,
    fixed: 0.7,
    'two bolts': 0.75,
    'fixed-pinned': 0.85,
    stud: 0.9,
    pinned: 1,
    'fixed-sway': 1.5,
    cantilever: 2,
  });
});

it.each([
  ['nail', true, [1, 0.94, 0.9, 0.875, 0.87, 0.85, 0.85]],
  ['nail', false, [1, 0.9, 0.8, 0.775, 0.77, 0.75, 0.75]],
  ['bolt', false, [1, 0.95, 0.8, 0.55, 0.5, 0.5, 0.5]],
] as const)('gives k17 of a %s (seasoned: %s) at every step of its table', (fastener, seasoned, expected) => {
  [4, 5, 10, 15, 16, 20, 30].forEach((inLine, index) =>
    near(multipleFastenerFactor(fastener, inLine, seasoned).value, expected[index]),
  );
});
