import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as api from './index.js';

const { characteristicValue, studySample } = api;
// SP Report 1994:60E, Table 4.8.
const nordtest = [30.9, 29.2, 28.3, 39.3, 29.2, 38.2, 44.7, 38.4, 35.6, 31.6, 35.2, 36.1, 31.0, 32.7, 33.3, 32.9];
const sixty = Array.from({ length: 60 }, (_, i) => 20 + ((i * 37) % 61) * 0.5 + (i * i) / 200);

describe('values from scipy and numpy', () => {
  test.each([
    ['en14358-nonparametric', 21.00384254],
    ['astm-d2915-nonparametric', 21.125],
    ['astm-d2915-point-estimate', 22.58125],
    ['as4063-lognormal', 23.77874377],
    ['as4063-nonparametric', 21.87523762],
    ['as4063-modulus', 34.55991038],
    ['smoothed-percentile', 22.699925],
  ])('%s', (method, expected) => {
    expect(characteristicValue({ values: sixty, unit: 'MPa' }, method).value.value).toBeCloseTo(expected, 6);
  });

  test('a known scatter, the direct design value and the interval of the mean', () => {
    expect(characteristicValue(nordtest, 'en14358-lognormal', { knownCov: 0.2 }).value.value).toBeCloseTo(
      23.6753693,
      6,
    );
    const design = (distribution) => api.directDesignValue(nordtest, { distribution, conversion: 0.8 }).value.value;
    expect(design('lognormal')).toBeCloseTo(16.72174152, 6);
    expect(design('normal')).toBeCloseTo(13.70471801, 6);
    expect(api.meanInterval(nordtest)).toEqual({
      lower: expect.closeTo(31.8038, 3),
      upper: expect.closeTo(36.5212, 3),
      testsNeeded: 31,
    });
  });
});

test('between the columns of EN 14358 Table 1 the larger factor holds', () => {
  expect([3, 4, 89, 100, 9000].map((n) => api.tabulatedToleranceFactor(n).value)).toEqual([
    3.15, 3.15, 1.81, 1.76, 1.69,
  ]);
});

test('one result will do where the scatter is known (EN 1990 Table D1: 2.33)', () => {
  const study = studySample([50], { method: 'en1990-normal', knownCov: 0.1 });
  expect(study).toMatchObject({ n: 1, sd: null, cov: null });
  expect(study.methods[0].characteristic).toBeCloseTo(50 * (1 - 0.1 * 1.644854 * Math.SQRT2), 4);
});

test('a floor is stated only where it governs', () => {
  expect(characteristicValue([31, 32.7, 33.3, 32.9], 'en14358-normal').floor).toBe('V raised from 0.03124 to 0.05');
  expect(characteristicValue(nordtest, 'en14358-normal').floor).toBeUndefined();
});

test.each([
  [[1, 2], 'en14358-lognormal', {}, /found 2 results; .* at least 3/],
  [[1, 2, NaN], 'mean', {}, /NaN in result 3/],
  [[3, 2, 0], 'weibull', {}, /0 in result 3/],
  [[3, 3, 3], 'weibull', {}, /all alike/],
  [[1, 2, 9], 'nordic-normal', {}, /take a lognormal/],
  [sixty.slice(0, 27), 'astm-d2915-nonparametric', {}, /at least 28/],
  [sixty.slice(0, 58), 'astm-d2915-nonparametric', { confidence: 0.95 }, /at least 59/],
  [sixty.slice(0, 39), 'en14358-nonparametric', {}, /at least 40/],
  [sixty.slice(0, 29), 'as4063-lognormal', {}, /at least 30/],
  [nordtest, 'en14358-lognormal', { confidence: 0.9 }, /no use for it/],
  [nordtest, 'en14358-lognormal', { knownCov: 15 }, /such as 0.15/],
  [nordtest, 'en14358-lognorml', {}, /did you mean en14358-lognormal/],
])('refuses %j by %s', (values, method, options, message) => {
  expect(() => characteristicValue(values, method, options)).toThrow(message);
});

test('side by side, a method that does not cover the sample says why', () => {
  const { methods, warnings } = studySample(nordtest);
  expect(methods.map(({ method }) => method)).toEqual(api.methodNames());
  expect(methods.find(({ method }) => method === 'as4063-lognormal')).toMatchObject({
    characteristic: null,
    reason: 'found 16 results; it needs at least 30',
  });
  expect(warnings).toEqual([]);
});

test.each([345, 3.45])('the slip of a decimal point (%d) is named and kept', (typed) => {
  const study = studySample([...nordtest, typed], { method: 'en14358-lognormal' });
  expect(study.n).toBe(17);
  expect(study.warnings).toEqual([{ id: 'outlier', message: expect.stringContaining('result 17') }]);
});

test('a fit that misses the lower tail is warned of', () => {
  const values = Array.from({ length: 100 }, (_, i) => (i < 12 ? 15 + i / 10 : 40 + i / 50));
  expect(studySample(values, { method: 'en14358-normal' }).warnings.map(({ id }) => id)).toContain('poor-tail-fit');
});

test('the ASTM point estimate stands in for the limit only when they are close', () => {
  expect(api.astmNearMinimum(sixty, 0.1).value).toBeCloseTo(22.58125, 6);
  expect(api.astmNearMinimum(sixty, 0.01).value).toBeCloseTo(21.125, 6);
});

test('allowable values are rounded as in ASTM D245', () => {
  const rounded = [
    [980, 'bending'],
    [1230, 'tension'],
    [178, 'shear'],
    [1_640_000, 'modulus'],
  ].map(([psi, property]) => api.roundAllowable(psi, property));
  expect(rounded).toEqual([975, 1250, 180, 1_600_000]);
});

test('a material stands on the basis of its method', () => {
  const material = (method, unit, property) =>
    api.testedMaterial(studySample({ values: sixty.map((x) => 100 * x), unit }, { method }), property);
  // The limit, over 2.1, to the nearest 50 psi.
  expect(material('astm-d2915-nonparametric', 'psi', 'fm')).toEqual({
    kind: 'solid',
    basis: 'nds',
    fm: expect.closeTo(1000 * 0.00689476, 4),
  });
  expect(material('as4063-lognormal', 'kPa', 'ft0')).toEqual({
    kind: 'solid',
    basis: 'as1720',
    ft0: expect.closeTo(23.77874377 / 10, 6),
  });
  expect(() => material('en14358-lognormal', 'MPa', 'E')).toThrow(/is a mean/);
  expect(() => material('en14358-lognormal', 'kN', 'fm')).toThrow(/not a stress/);
  expect(() => material('en14358-lognormal', undefined, 'fm')).toThrow(/no unit/);
});

const samples = fc.array(fc.double({ min: 20, max: 60, noNaN: true }), { minLength: 3, maxLength: 70 });

test('every method scales with the unit, ignores the order, and gives a finite value or a reason', () => {
  fc.assert(
    fc.property(samples, (values) => {
      const scaled = studySample(values.map((value) => 128 * value).reverse()).methods;
      studySample(values).methods.forEach(({ characteristic, reason }, index) => {
        if (characteristic === null) expect(reason).toBeTruthy();
        else expect(scaled[index].characteristic / 128 / characteristic).toBeCloseTo(1, 6);
      });
    }),
    { numRuns: 10 },
  );
});

test('a histogram holds every result', () => {
  fc.assert(
    fc.property(samples, (values) => {
      const { counts } = api.histogram(values);
      expect(counts.reduce((a, b) => a + b)).toBe(values.length);
      expect(counts.length).toBeLessThan(50);
    }),
  );
});

test('each fitted density has 5 % of its area under its 5-percentile', () => {
  const fits = api.fittedDistributions(nordtest);
  expect(fits).toHaveLength(3);
  for (const { density, atScore } of fits) {
    const step = atScore(-1.644854) / 2000;
    expect(
      Array.from({ length: 2000 }, (_, i) => density((i + 0.5) * step) * step).reduce((a, b) => a + b),
    ).toBeCloseTo(0.05, 5);
  }
});

test('EN 14358 Table 1 is the exact factor to two decimals', () => {
  for (const n of [3, 5, 10, 15, 20, 30, 50, 100, 500])
    expect(api.tabulatedToleranceFactor(n).value).toBeCloseTo(api.toleranceFactor(n).value, 2);
});

test.each([
  ['bending', 2.1, 2.3],
  ['tension', 2.1, 2.3],
  ['compression', 1.9, 2.1],
  ['shear', 2.1, 2.3],
  ['bearing', 1.67, 1.67],
  ['modulus', 1, 1],
])('the allowable value in %s takes the divisor %d, or %d for hardwood', (property, softwood, hardwood) => {
  expect(api.allowableValue(softwood, property).value).toBe(1);
  expect(api.allowableValue(hardwood, property, 'hardwood').value).toBe(1);
});
