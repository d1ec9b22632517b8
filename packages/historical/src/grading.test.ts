import { expect, test } from 'vitest';
import * as historical from './index.js';

test('nds1986 derives every stress of a hardwood, and raises a dense grade', () => {
  const clear = {
    wood: 'hardwood',
    fm: 46,
    E: 9400,
    strengthRatio: 0.26,
    depth: 50.8,
    fc0: { strength: 21, ratio: 0.6 },
    fv: { strength: 9, ratio: 0.5 },
    fc90: 5.01,
  } as const;
  const numbers = (dense: boolean) =>
    Object.fromEntries(
      Object.entries(historical.nds1986AllowableStresses({ ...clear, dense })).map(([name, { value }]) => [
        name,
        Number(value.toFixed(6)),
      ]),
    );
  expect(numbers(false)).toEqual({ fm: 5.2, ft0: 2.86, E: 8000, G: 552, fc0: 6, fv: 1, ft90: 0.33, fc90: 3 });
  expect(numbers(true)).toMatchObject({ fm: 6.084, E: 8400, fv: 1, fc90: 3.51 });
});

test('nds1986 lowers the modulus by its scatter', () => {
  expect(historical.nds1986LowerModulus(10000, 'visual').value).toBeCloseTo(5887.5);
  expect(historical.nds1986LowerModulus(10000, 'machine', 16).value).toBeCloseTo(8900);
});

test('Australian stress grades run from round timbers down to the fourth visual grade', () => {
  const { as1988StressGrade: grade } = historical;
  expect([grade('S1', 'round'), grade('S7', 'round'), grade('SD1', 1), grade('SD1', 3), grade('SD8', 4)]).toEqual([
    'F34',
    'F8',
    'F34',
    'F27',
    'F4',
  ]);
  expect(() => grade('SD3', 'round')).toThrow('visualGrade');
});

test('a species weak only in stiffness, by two groups, gains one', () => {
  expect(historical.as1988StrengthGroup({ seasoned: false, fm: 86, E: 10700, fc0: 36 })).toBe('S3');
});

test('nail loads of 1975 are interpolated, and raised for seasoned timber', () => {
  expect(historical.as1975NailLoad('J3', 4.75).value).toBeCloseTo(667.5);
  expect(historical.as1975NailLoad('J4', 2.8, true).value).toBeCloseTo(256.5);
});

test('Andean groups go by basic density', () => {
  expect([800, 705, 400].map(historical.junacGroup)).toEqual(['A', 'B', 'C']);
});

test.each<[string, () => unknown]>([
  ['basicDensity', () => historical.junacGroup(390)],
  ['specificGravity', () => historical.philippinesJointGroup(0.34)],
  ['specificGravity', () => historical.philippinesJointGroup(650)],
  ['fc0', () => historical.as1988StrengthGroup({ seasoned: false, fm: 50, E: 9000, fc0: 17 })],
  ['density', () => historical.as1988JointGroup(470, true)],
  ['rhoS', () => historical.as1988StabilityFactor(NaN)],
  ['diameter', () => historical.as1975NailLoad('J1', 6)],
  ['specimens', () => historical.ms544PrototypeFactor(0)],
  ['fv', () => historical.nbr7190AllowableStresses({ fm: 90, fc0: 40, fv: -1 })],
])('%s out of range is refused', (path, call) => {
  expect(call).toThrow(new RegExp(`^${path}: `));
});

test.each([
  [{ b: 150, h: 150, height: 3000, storeys: 3 }, ['pass', 'pass', 'pass', 'pass']],
  [{ b: 120, h: 150, height: 3000, storeys: 3, notched: 1 / 3 }, ['pass', 'incomplete', 'fail', 'fail']],
  [{ b: 90, h: 90, height: 4000, storeys: 1 }, ['fail', 'fail', 'pass', 'pass']],
])('a Japanese column %j', (column, statuses) => {
  expect(historical.checkJapanColumn(column).map(({ status }) => status)).toEqual(statuses);
});

test('a Japanese brace is thicker in compression, and never notched', () => {
  const statuses = (action: 'tension' | 'compression', notched: boolean) =>
    historical.checkJapanBrace({ b: 15, h: 90, action, notched }).map(({ status }) => status);
  expect([statuses('tension', false), statuses('compression', true)]).toEqual([
    ['pass', 'pass'],
    ['fail', 'fail'],
  ]);
});

test('nds1986 holds the strength ratio of every grade', () => {
  const lower = { 'No.1': 0.55, 'No.2': 0.45, 'No.3': 0.26 };
  expect(historical.nds1986StrengthRatios).toEqual({
    'structural light framing': { 'Select Structural': 0.67, ...lower },
    'light framing': { Construction: 0.34, Standard: 0.19, Utility: 0.09 },
    'joists and planks': { 'Select Structural': 0.65, ...lower },
    studs: { Stud: 0.26 },
    'appearance framing': { Appearance: 0.55 },
  });
});

test('the nail loads of AS 1720-1975 are those that were published', () => {
  const row = (group) =>
    [2.5, 2.8, 3.15, 3.75, 4.5, 5, 5.6].map((d) => Math.round(historical.as1975NailLoad(group, d).value));
  expect(['J1', 'J2', 'J3', 'J4'].map(row)).toEqual([
    [320, 360, 455, 630, 845, 1020, 1240],
    [270, 320, 390, 530, 720, 865, 1050],
    [230, 265, 330, 450, 605, 730, 883],
    [175, 190, 230, 315, 420, 510, 620],
  ]);
});

test.each([
  [10, 1],
  [12, 0.9],
  [19, 0.55],
  [21, 200 / 441],
])('k12 of 1988 at rho S = %i', (rhoS, k12) => {
  expect(historical.as1988StabilityFactor(rhoS).value).toBeCloseTo(k12, 9);
});
