import { stepsOf } from '@timbercodes/calc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { as1720Catalogues } from '../as1720/index.js';
import { cib1979Catalogue } from '../cib/index.js';
import { enCatalogues } from '../en/index.js';
import { type Material, type OwnMaterial, resolveMaterial } from '../index.js';
import { ndsCatalogues } from '../nds/index.js';

const catalogues = [...enCatalogues, ...ndsCatalogues, ...as1720Catalogues, cib1979Catalogue];
const under = (basis: string, named: string | OwnMaterial, size = { b: 38, h: 184 }) =>
  resolveMaterial(named, { basis, size, catalogues });
const numbers = ({ values }: Material) =>
  Object.fromEntries(Object.entries(values).map(([property, { value }]) => [property, value]));
const psi = 0.00689475729;

test.each<[string | OwnMaterial, string, Record<string, number>]>([
  ['DF-L No.2', 'en', { fm: 2.1 * 1.3 * 900 * psi, ft0: 2.1 * 1.3 * 575 * psi, fc0: 1.9 * 1.1 * 1350 * psi, fv: 4 }],
  ['DF-L No.2', 'en', { E: 11362.6, E05: 6638.3, G: 710.16, densityMean: 531.31, density: 442.76 }],
  ['White Oak SS', 'en', { fm: 2.3 * 1.3 * 1200 * psi, fc0: 2.1 * 1.1 * 1100 * psi }],
  [{ basis: 'nds', kind: 'hardwood', fv: 0.8 }, 'en', { fv: (2.1 * 0.8) / 0.5 }],
  [{ basis: 'nds', kind: 'glulam', fc0: 10, E: 10000 }, 'en', { fc0: 19, E05: 10500 * (1 - 1.645 * 0.1) }],
  [{ basis: 'nds', kind: 'glulam', densityMean: 550 }, 'en', { density: 500 }],
  [{ basis: 'as1720', E: 16000 }, 'en', { G: 1050 }],
  ['SPF No.2', 'en', { fv: (2.1 * 135 * psi) / 0.5 }],
  ['24F-V4', 'en', { fm: 2.1 * 0.875 * 2400 * psi, ft0: 2.1 * 1100 * psi, fv: 3.5, E: 1.05 * 1.8e6 * psi }],
  ['SP No.2', 'en', { fm: 2.1 * 925 * psi, fc0: 1.9 * 1350 * psi }],
  [{ basis: 'nds', E: 10000 }, 'en', { E05: 10000 * 1.03 * (1 - 1.645 * 0.25) }],
  [
    'C24',
    'nds',
    { fm: 24 / 2.73, fc0: 21 / 2.09, fv: 2 / 2.1, E: 11000 / 1.03, E05: 3901.4, specificGravity: 0.39083 },
  ],
  ['GL24h', 'nds', { fm: 13.061, fv: (0.67 * 3.5) / 2.1, E05: 9600 / 1.66 }],
  [{ basis: 'en', E05: 8300 }, 'nds', { E05: 5000 }],
  ['C24', 'as1720', { fm: 24, ft0: 14.5, fc0: 21, fv: 2.68, E: 11000 / 1.05, G: 690, densityMean: 420 }],
  ['F7', 'en', { fm: 18, ft0: 8.9, fv: 1.9 / 0.67, E: 8295, E05: 0.67 * 8295, G: 530 }],
  ['GL12', 'en', { fv: 3.5, E05: (11500 * 1.05 * 5) / 6 }],
  ['MGP10', 'nds', { fm: 16.12 / 2.1 }],
  ['SCL38', 'en', { fm: 0.926 * 38, ft0: 25, E: 12000, E05: 9600, G: 1000 }],
  [{ basis: 'cib', specificGravity: 0.4 }, 'en', { density: 448, densityMean: 537.6 }],
  ['GL24h', 'cib', { fm: 24 / 0.926, fv: 0.67 * 3.5, specificGravity: 385 / 1120 }],
])('%j on the basis %s', (named, basis, expected) => {
  const ours = numbers(under(basis, named));
  for (const [property, value] of Object.entries(expected)) expect(ours[property]! / value, property).toBeCloseTo(1, 4);
});

test('grades with size factors of their own do not take those of a 2x6', () => {
  const fm = (name: string, h: number) => under('en', name, { b: 38, h }).values.fm!.value / (2.1 * psi);
  expect(fm('DF-L Stud', 140)).toBeCloseTo(700);
  expect(fm('DF-L Stud', 184)).toBeCloseTo(1.3 * 525);
  expect(fm('DF-L Construction', 89)).toBeCloseTo(1000);
  expect(fm('DF-L Utility', 64)).toBeCloseTo(0.4 * 275);
});

test('the row of a real section tells the code in force to apply no size factor', () => {
  const adjusted = ['SP No.2', 'MSR 2100f-1.8E SPF', 'MGP10', 'DF-L No.2', 'F7'].map(
    (name) => under('en', name).sizeAdjusted,
  );
  expect(adjusted).toEqual([true, true, true, undefined, undefined]);
  expect(under('en', 'DF-L No.2', { b: 140, h: 140 }).sizeAdjusted).toBe(true);
});

test('every carried grade warns, has finite values, and has no strength across the grain', () => {
  for (const { basis: home, grades } of catalogues) {
    for (const basis of ['en', 'nds', 'as1720', 'cib'].filter((other) => other !== home)) {
      for (const { name, kind } of grades) {
        const material = resolveMaterial(name, { basis, catalogues });
        const { origin, grade, warnings, values } = material;
        expect([origin, grade, warnings[0]!.id, values.fc90, values.ft90]).toEqual([
          'carried',
          undefined,
          'carried-material',
          undefined,
          undefined,
        ]);
        expect(Object.values(numbers(material)).every((value) => kind !== 'lvl' && value > 0 && value < 1e5)).toBe(
          true,
        );
      }
    }
  }
});

test('the warning says that an unbalanced layup is weaker in hogging', () => {
  expect(under('en', '24F-V4').warnings[0]!.message).toContain('weaker in hogging (1850 psi)');
});

test.each([
  ['24F-1.7E', 130, 300, 'strong axis (900000 psi); that of the weak axis is 690000 psi'],
  ['SP No.2', 38, 337, '10 % off'],
  ['DF-L No.1', 140, 394, 'over 12 in deep, or bent about its weak axis'],
])('the warning says what else the NDS takes off %s', (name, b, h, sentence) => {
  expect(under('en', name, { b, h }).warnings[0]!.message).toContain(sentence);
});

test('own NDS values of a timber take no size factor, as those of the catalogue do not', () => {
  const own = { basis: 'nds', fm: 10, ft0: 5, fc0: 8 };
  const [timber, lumber] = [under('en', own, { b: 140, h: 241 }), under('en', own)];
  expect([numbers(timber), timber.sizeAdjusted]).toEqual([{ fm: 21, ft0: 10.5, fc0: 15.2 }, true]);
  expect(numbers(lumber).fm).toBeCloseTo(27.3);
  expect(lumber.warnings[0]!.message).toContain('size factors of a 2x6');
});

test('the Australian conversion and the allowance for splits are unverified', () => {
  const doubted = (basis: string, name: string, property: 'fm' | 'fv') =>
    stepsOf(under(basis, name).values[property]!).some(({ unverified }) => unverified);
  expect([doubted('as1720', 'C24', 'fm'), doubted('en', 'F7', 'fm'), doubted('nds', 'C24', 'fv')]).toEqual([
    true,
    true,
    true,
  ]);
  expect([doubted('nds', 'C24', 'fm'), doubted('nds', 'GL24h', 'fv'), doubted('cib', 'C24', 'fv')]).toEqual([
    false,
    false,
    false,
  ]);
});

test('a density that no wood has is refused', () => {
  expect(() => under('nds', { basis: 'en', densityMean: 20000 })).toThrow('no wood');
});

test('there and back returns the values, while shear stays below its ceiling', () => {
  const within = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const basis = fc.constantFrom('en', 'nds', 'as1720', 'cib');
  const values = fc.record({
    fm: within(2, 80),
    ft0: within(2, 50),
    fc0: within(2, 50),
    fv: within(0.1, 0.8),
    E: within(3000, 25000),
  });
  fc.assert(
    fc.property(
      basis,
      basis,
      fc.constantFrom('solid', 'hardwood', 'glulam'),
      values,
      within(300, 1100),
      (home, away, kind, own, densityMean) => {
        const there = numbers(under(away, { ...own, densityMean, kind, basis: home }));
        const back = { ...there, kind, basis: away };
        for (const [property, value] of Object.entries(own))
          expect(numbers(under(home, back))[property]! / value).toBeCloseTo(1, 10);
        expect(under('en', back).values.densityMean!.value).toBeCloseTo(densityMean, 6);
      },
    ),
  );
});
