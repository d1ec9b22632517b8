import { stepsOf } from '@timbercodes/calc';
import { describe, expect, test } from 'vitest';
import { cib1979Catalogue, cib1983Catalogue, isCibGrade } from './cib/index.js';
import { enCatalogues, isEnGrade } from './en/index.js';
import { type Catalogue, resolveMaterial } from './index.js';
import { ndsCatalogues } from './nds/index.js';

const local: Catalogue = {
  title: 'Mill tests',
  basis: 'local',
  grades: [
    { name: 'Larch a', kind: 'solid', fm: 20 },
    { name: 'Larch A', kind: 'solid', fm: 30, E: 9000, unverified: ['E'] },
  ],
};
const catalogues = [...ndsCatalogues, ...enCatalogues, cib1979Catalogue, cib1983Catalogue, local];
const under = (basis: string, named: Parameters<typeof resolveMaterial>[0]) =>
  resolveMaterial(named, { basis, catalogues });

test('a grade is found in any case and spacing, and cites its table', () => {
  const { name, origin, grade, values, warnings } = under('en', 'gl 24H');
  expect([name, origin, isEnGrade(grade), warnings]).toEqual(['GL24h', 'catalogue', true, []]);
  expect(stepsOf(values.fm!)).toMatchObject([
    { symbol: 'f_m_k', value: 24, unit: 'MPa', role: 'strength', source: 'EN 14080:2013, GL24h' },
  ]);
});

test("own values are inputs under the basis's symbols", () => {
  const { kind, origin, values } = under('nds', { fm: 7, E05: 4000 });
  expect([kind, origin, Object.keys(values)]).toEqual(['solid', 'own', ['fm', 'E05']]);
  expect(values.fm).toMatchObject({ symbol: 'F_b', origin: 'input', source: 'material.fm' });
});

test.each([0, -1, NaN, Infinity])('an own strength of %d is refused', (fm) => {
  expect(() => under('en', { fm })).toThrow(/^fm: /);
});

test('an unknown name is refused with the nearest one', () => {
  expect(() => under('en', 'GL24')).toThrow(/Did you mean "GL24[hc]"/);
  expect(() => under('nds', 'Hem-Fur No.2')).toThrow('Did you mean "Hem-Fir No.2"?');
  expect(() => resolveMaterial('C24', { basis: 'local', catalogues: [] })).toThrow('own values');
});

describe("a user's catalogue", () => {
  test('the exact spelling wins, and a loose one that fits two names is refused', () => {
    expect(under('local', 'Larch A').values).toMatchObject({ fm: { value: 30 }, E: { about: { unverified: true } } });
    expect(() => under('local', 'larcha')).toThrow('Unknown grade');
  });

  test('may hold a grade that an earlier catalogue refuses', () => {
    const mine: Catalogue = { title: 'Mine', basis: 'nds', grades: [{ name: 'SPF No.1 Dense', kind: 'solid', fm: 9 }] };
    expect(
      resolveMaterial('SPF No.1 Dense', { basis: 'nds', catalogues: [...ndsCatalogues, mine] }).values.fm!.value,
    ).toBe(9);
  });

  test('on a basis with no conversion, nothing is carried in or out', () => {
    expect(() => under('local', 'C24')).toThrow(/EN 338:2016, whose values cannot be carried.*Larch a, Larch A/);
    expect(() => under('en', 'Larch A')).toThrow(/Mill tests, whose values cannot be carried/);
    expect(() => under('local', { basis: 'en', fm: 24 })).toThrow(/^basis: .*cannot be carried/);
    expect(() => under('en', { basis: 'nsd', fm: 24 })).toThrow('Did you mean "nds"?');
  });
});

describe('the two editions of the CIB code', () => {
  test('a code reads its own edition alone', () => {
    const { grade } = resolveMaterial('SC24', { basis: 'cib', catalogues: [cib1983Catalogue, ...catalogues] });
    expect(isCibGrade(grade) && grade).toMatchObject({
      edition: 1983,
      E: expect.closeTo(1.4 * 6100),
      G: expect.closeTo(0.095 * 6100),
    });
    expect(() => under('cib', 'SC38')).toThrow(
      /CIB code 1983, another edition.*SC15, SC19, SC24, SC30, SCL30, SCL38, SCL47;/,
    );
  });

  test('other codes read both, and the name says which', () => {
    expect([under('en', 'SC24').name, under('en', 'SC38').name]).toEqual(['SC24 (CIB 1979)', 'SC38 (CIB 1983)']);
  });
});
