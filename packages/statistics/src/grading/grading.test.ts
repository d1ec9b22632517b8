import { expect, test } from 'vitest';
import * as api from './index.js';

test('the class names what falls short of the next', () => {
  expect(api.strengthClass({ fm: 31, E: 11200, density: 400 }, 'softwood')).toEqual({
    name: 'C24',
    next: 'C27',
    governing: ['E'],
  });
  expect(api.strengthClass({ fm: 13, E: 9000, density: 280 }, 'softwood')).toEqual({
    name: null,
    next: 'C14',
    governing: ['fm', 'density'],
  });
  expect(api.strengthClass({ fm: 80, E: 24000, density: 900 }, 'hardwood')).toEqual({
    name: 'D80',
    next: null,
    governing: [],
  });
});

test.each([
  [
    { fm: 30, E: 11000, density: 530 },
    { ft0: 18, fc0: 24, fc90: 5.3, fv: 3.9, E05: 9200, E90: 730 },
  ],
  [
    { fm: 70, E: 20000, density: 800 },
    { ft0: 42, fc0: 36, fc90: 12, fv: 5, E05: 16800, E90: 1330 },
  ],
])('the other properties of %j are those of its D class in EN 338', (grade, listed) => {
  const derived = api.derivedProperties(grade, 'hardwood');
  for (const [name, value] of Object.entries(listed))
    expect(Math.abs(derived[name].value / value - 1)).toBeLessThan(0.02);
});

test('the branches of the adjustments', () => {
  expect([api.testDepthFactor(30, 400), api.testDepthFactor(100, 750)].map(Number)).toEqual([1.3, 1]);
  expect(api.adjustedModulus(10000, 14, 'global').value).toBeCloseTo(1.3 * 10200 - 2690, 9);
  expect(api.adjustedDensity(420, 12, true).value).toBeCloseTo(400, 9);
  expect(api.adjustedCompression(30, 25).value).toBeCloseTo(35.4, 9);
});

test('a weak sub-sample caps the grade; a small one, and machine grading, are refused', () => {
  const sub = (fm, n = 40) => ({ n, fm, E: 9500, density: 400 });
  expect(api.combineSubSamples([sub(20), sub(40)]).fm.value).toBeCloseTo(0.8 * 1.2 * 20, 9);
  expect(api.combineSubSamples(Array(6).fill(sub(20))).E.value).toBeCloseTo(10000, 9);
  expect(() => api.combineSubSamples([sub(20, 39)])).toThrow(/at least 40/);
  expect(() => api.combineSubSamples([sub(20)], 'machine')).toThrow(/EN 14081-2/);
});

test('from pieces to a class', () => {
  // Next to no scatter, so the floors govern. k = 1.8336616 for 40 is from scipy.
  const pieces = Array.from({ length: 40 }, (_, i) => ({
    fm: 40 + (i % 2) * 1e-6,
    E: 12000 + (i % 2) * 1e-6,
    density: 450 + (i % 2) * 1e-6,
    moisture: 16,
    h: 100,
  }));
  const study = api.gradeSample(pieces, { wood: 'softwood' });
  expect(study.fm).toBeCloseTo(((0.7 * 40) / 1.5 ** 0.2) * Math.exp(-1.8336616 * 0.05), 4);
  expect(study.E).toBeCloseTo((0.88 * 12000 * 1.04) / 0.95, 3);
  expect(study.density).toBeCloseTo(0.88 * 450 * 0.98 * (1 - 1.8336616 * 0.05), 3);
  expect(study.class).toEqual({ name: 'C22', next: 'C24', governing: ['fm'] });
  expect(study.warnings).toEqual([]);
  expect(
    api.gradeSample(pieces.with(3, { ...pieces[3], moisture: 6 }), { wood: 'softwood' }).warnings.map(({ id }) => id),
  ).toContain('too-dry');
  expect(() => api.gradeSample(pieces.with(3, { ...pieces[3], E: 12 }), { wood: 'softwood' })).toThrow(
    /row 4: E: found 12/,
  );
});

test('only a modulus that is called global is raised', () => {
  expect(api.adjustedModulus(12000, 12, 'Local').value).toBe(12000);
  expect(() => api.adjustedModulus(12000, 12, 'locl')).toThrow(/did you mean local/);
});

test.each([
  [1, 0.7, 0.88],
  [2, 0.8, 0.91],
  [3, 0.9, 0.94],
  [4, 0.95, 0.97],
  [5, 1, 1],
])('%d like sub-samples keep %d of their strength and %d of their density', (count, ofStrength, ofDensity) => {
  const { fm, density } = api.combineSubSamples(Array(count).fill({ n: 40, fm: 1, E: 1, density: 1 }));
  expect([fm.value, density.value]).toEqual([ofStrength, ofDensity]);
});

test('modulus and density are at most 1.1 times the lowest, and otherwise weighted by the pieces', () => {
  const { fm, E, density } = api.combineSubSamples([
    { n: 40, fm: 20, E: 9500, density: 300 },
    { n: 120, fm: 24, E: 14000, density: 400 },
  ]);
  expect([fm, E, density].map(Number)).toEqual([0.8 * 23, 0.91 * 11000, 0.91 * 330].map((x) => expect.closeTo(x, 9)));
});
