import { stepsOf } from '@timbercodes/calc';
import { expect, test } from 'vitest';
import { resolveMaterial } from '../index.js';
import {
  as1720Catalogues,
  as1720StrengthGroups,
  findAs1720Species,
  isAs1720FGrade,
  isAs1720Glulam,
  isAs1720JointGroup,
  isAs1720Mgp,
} from './index.js';

const at = (name: string, b: number, h: number) =>
  resolveMaterial(name, { basis: 'as1720', size: { b, h }, catalogues: as1720Catalogues });

test.each([
  ['mgp 10', 45, 70, 17],
  ['MGP10', 35, 120, 17],
  ['MGP10', 45, 165, 16.5],
  ['MGP10', 240, 45, 15],
  ['MGP15', 45, 290.0000000001, 31],
  ['A17', 35, 90, 45],
  ['A17', 36, 90, 40],
  ['A17', 35, 215, 42.5],
])("%s at %d x %d mm has f'b = %d MPa", (name, b, h, fb) => {
  expect(at(name, b, h).values.fm!.value).toBe(fb);
});

test('an interpolation is a formula over the cells of the table', () => {
  const { values, grade } = at('A17', 45, 130);
  expect(stepsOf(values.ft0!).at(-1)).toMatchObject({
    inputs: { d: 130, d_lo: 120, d_hi: 140, f_t_lo: 24, f_t_hi: 21 },
    value: 22.5,
  });
  expect(grade!.ft0).toBe(22.5);
});

test.each([69, 291])('MGP is refused at a depth of %d mm', (h) => {
  expect(() => at('MGP12', 45, h)).toThrow(/70 to 290 mm/);
});

test('each row answers to its guard', () => {
  const guards = { F17: isAs1720FGrade, MGP12: isAs1720Mgp, GL17: isAs1720Glulam, jd4: isAs1720JointGroup };
  for (const [name, guard] of Object.entries(guards)) {
    expect(Object.values(guards).filter((each) => each(at(name, 45, 90).grade))).toEqual([guard]);
  }
});

test('species and strength groups say which of their values are unverified', () => {
  expect(findAs1720Species('Blackbutt')!.seasoned).toEqual({
    strengthGroup: 'SD2',
    jointGroup: 'JD2',
    density: 900,
    unverified: [],
  });
  expect(findAs1720Species('radiata-pine')!.seasoned.unverified).toEqual(['strengthGroup', 'density']);
  expect(findAs1720Species('karri')!.unseasoned.unverified).toEqual(['density']);
  expect(as1720StrengthGroups.filter(({ unverified }) => unverified.length === 0).map(({ name }) => name)).toEqual([
    'SD6',
  ]);
});
