import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as api from './index.js';

const lognormal = (mean, cov) => ({ distribution: 'lognormal', mean, cov });
const floor = { load: 'imposed', variableShare: 0.7, selfWeightShare: 0.6, strengthCov: 0.25, trueDuration: 0.8 };
const eurocode = (gammaM) => ({ gammaG: 1.35, gammaQ: 1.5, strengthRatio: 0.8 / gammaM });

test('for two lognormal variables the index has a closed form', () => {
  const mean = fc.double({ min: 0.5, max: 4, noNaN: true });
  const cov = fc.double({ min: 0.1, max: 0.4, noNaN: true });
  fc.assert(
    fc.property(mean, cov, cov, (m, r, s) => {
      const problem = { variables: { R: lognormal(m, r), S: lognormal(1, s) }, limitState: ({ R, S }) => R - S };
      const exact = Math.log(m * Math.sqrt((1 + s * s) / (1 + r * r))) / Math.sqrt(Math.log((1 + r * r) * (1 + s * s)));
      const { beta, sensitivities } = api.firstOrderReliability(problem);
      expect(beta).toBeCloseTo(exact, 5);
      expect(sensitivities.R).toBeLessThan(0);
      expect(api.sampledReliability(problem, { samples: 3000 }).beta).toBeCloseTo(exact, 0.8);
    }),
    { numRuns: 10 },
  );
});

test('sampling repeats with its seed, and lies a little under the first-order index, as in CodeCal', () => {
  const problem = api.designProblem(floor, eurocode(1.3));
  const sampled = api.sampledReliability(problem, { seed: 7 });
  expect(api.sampledReliability(problem, { seed: 7 })).toEqual(sampled);
  expect(api.sampledReliability(problem, { seed: 8 }).beta).not.toBe(sampled.beta);
  expect(sampled.standardError / sampled.probability).toBeLessThan(0.03);
  expect(api.firstOrderReliability(problem).beta - sampled.beta).toBeGreaterThan(0);
  expect(api.firstOrderReliability(problem).beta - sampled.beta).toBeLessThan(0.06);
});

test('calibration gives back the factor behind a known index', () => {
  // 3.6038682 is from pystra, and 4.835 from Larsen's model with the NKB factors.
  expect(
    api.calibratePartialFactor((gammaM) => api.impliedReliability(floor, eurocode(gammaM)), 3.6038682),
  ).toBeCloseTo(1.3, 3);
  const larsen = (gammaM) =>
    api.larsenSafetyIndex({ gammaG: 1, gammaQ: 1.3, gammaM, variableShare: 0.5 }, { covR: 0.2, covG: 0.05, covQ: 0.4 })
      .value;
  expect(api.calibratePartialFactor(larsen, 4.835)).toBeCloseTo(1.5, 2);
});

test('a limit state that cannot fail is refused', () => {
  expect(() => api.firstOrderReliability({ variables: { R: lognormal(1, 0.1) }, limitState: () => 1 })).toThrow(
    /no design point/,
  );
});

test('a level is passed in 50 years with the probability 1 - (1 - p)^50', () => {
  const yearly = { distribution: 'gumbel', mean: 1, cov: 0.4 };
  const passed = (Q) => api.firstOrderReliability({ variables: { Q }, limitState: (x) => 3 - x.Q }).probability;
  expect(passed(api.maximumOver(yearly, 50))).toBeCloseTo(1 - (1 - passed(yearly)) ** 50, 7);
});

test('the JCSS model derives the other strengths from bending', () => {
  const { compression, tension, shear } = api.timberModel({ bending: 32, modulus: 11000, density: 420 });
  expect([compression.mean, tension.cov, shear.mean]).toEqual([expect.closeTo(23.784, 3), 0.3, expect.closeTo(3.2, 9)]);
});

test('an index above 8 keeps its digits', () => {
  // By quadrature in scipy.
  const factors = { gammaG: 1.35, gammaQ: 1.5, gammaM: 1.8418228, variableShare: 0.3449901 };
  expect(api.larsenSafetyIndex(factors, { covR: 0.1378828, covG: 0.05, covQ: 0.4 }).value).toBeCloseTo(8.4075, 3);
  const problem = { variables: { R: lognormal(4, 0.1), S: lognormal(1, 0.1) }, limitState: ({ R, S }) => R - S };
  expect(api.sampledReliability(problem).beta).toBeCloseTo(Math.log(4) / Math.sqrt(2 * Math.log(1.01)), 1);
});

test('the JCSS model has its scatter, and its means for tension and bearing', () => {
  const model = api.timberModel({ bending: 30, modulus: 11000, density: 500 });
  expect(Object.values(model).map(({ cov }) => cov)).toEqual([0.25, 0.13, 0.1, 0.3, 0.2, 0.25, 0.1]);
  expect([model.tension.mean, model.bearing.mean]).toEqual([18, 4]);
});
