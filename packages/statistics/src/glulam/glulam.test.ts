import { expect, test } from 'vitest';
import * as api from './index.js';
import { loadToRupture } from './rupture.js';

test('the formulas for a beam', () => {
  // T14 laminations with finger joints of 30 MPa make GL24h.
  expect(api.en14080Strength(14, 30).value).toBeCloseTo(24, 0);
  expect(() => api.en14080Strength(14, 33)).toThrow(/19.6 to 31.6/);
  expect(api.en1194Strength(20).value).toBe(30);
  expect([20, 35, 40].map((fm) => api.moeFactor(fm).value)).toEqual([1.4, 1.25, 1.2]);
  expect(
    api.ehlbeckCollingStrength({ ft0: 20, ft0Joint: 18, k1: 1.1, k2: 1.2, kJoint: 1, kv1: 1, kv2: 1 }).value,
  ).toBeCloseTo(19.8, 9);
});

const variable = (mean, cov) => ({ distribution: 'lognormal', mean, cov });
const boards = {
  length: variable(4000, 0.2),
  density: variable(0.43, 0.1),
  knots: variable(0.25, 0.3),
  knotFactor: variable(0.5, 0.6),
  regressions: api.spruceRegressions(0.5),
};
const beam = { boards, laminations: 10, span: 5400, near: { slices: 1, layers: 1 }, beams: 100 };

test('without scatter a beam fails when the middle of its lowest lamination reaches the tensile strength', () => {
  const none = { board: 0, cell: 0 };
  const [modulus, strength] = [() => Math.log(11000), () => Math.log(30)];
  const regressions = {
    logModulus: modulus,
    logJointModulus: modulus,
    logStrength: strength,
    logJointStrength: strength,
    modulusResidual: none,
    strengthResidual: none,
    jointModulusResidual: 0,
    jointStrengthResidual: 0,
  };
  expect(api.simulateGlulam({ ...beam, boards: { ...boards, regressions } }).characteristic).toBeCloseTo(30 / 0.9, 9);
});

test('each way of ending a beam', () => {
  const slice = (strength, joint = false) => ({
    moment: 1,
    cells: Array.from({ length: 10 }, (_, layer) => ({
      modulus: 1,
      strength: layer ? 90 : strength,
      joint: joint && !layer,
    })),
  });
  const ended = (slices, apart) => loadToRupture(slices, { slices: apart, layers: 0 });
  expect(ended([slice(9), slice(18, true)], 0)).toEqual({ strength: expect.closeTo(20, 9), rupture: 'finger-joint' });
  expect(ended([slice(9), slice(18)], 1)).toEqual({ strength: expect.closeTo(20, 9), rupture: 'adjacent' });
  expect(
    ended(
      [9, 10, 11, 12, 27, 36].map((f) => slice(f)),
      0,
    ),
  ).toEqual({ strength: expect.closeTo(30, 9), rupture: 'fifth-cell' });
  expect(ended([slice(81)], 0)).toEqual({ strength: expect.closeTo(90, 9), rupture: 'progressive' });
});

test('a seed repeats, and a larger beam is weaker', () => {
  const small = api.simulateGlulam(beam);
  expect(api.simulateGlulam(beam)).toEqual(small);
  expect(api.simulateGlulam({ ...beam, seed: 2 }).mean).not.toBe(small.mean);
  expect(api.simulateGlulam({ ...beam, laminations: 24, span: 13000 }).mean).toBeLessThan(small.mean);
  expect(small.assumptions.map(({ id }) => id)).toContain('unverified');
});
