import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findGrade } from '../index.js';
import {
  isNdsGlulam,
  isNdsLumber,
  isNdsMsr,
  isNdsScl,
  isNdsSpecies,
  isNdsTimber,
  type NdsLumber,
  ndsCatalogues,
  ndsSize,
} from './index.js';

const inches = (b: number, h: number) => ({ b: b * 25.4, h: h * 25.4 });
const row = (name: string, size = inches(1.5, 3.5)) =>
  findGrade(name, { basis: 'nds', size, catalogues: ndsCatalogues })?.grade as NdsLumber;
const unsized = (name: string) => findGrade(name, { basis: 'nds', catalogues: ndsCatalogues })?.grade;
const all = ndsCatalogues.flatMap(({ grades }) => grades);

describe('spellings', () => {
  test.each(
    Object.entries({
      'DF-L No.2': [
        'DF #2',
        'dfl no 2',
        'DF/L N2',
        'DF-L N2',
        'No. 2 Doug Fir',
        '#2 & Btr Douglas Fir-Larch',
        'D.Fir-L 2',
      ],
      'DF-L SS': ['DF SS', 'Select Structural DF-L', 'Douglas Fir, Sel Str'],
      'DF-L No.1 & Btr': ['DF #1 & Btr', 'DF #1&Better', 'DF-L No.1+'],
      'DF-L (N) No.1/No.2': [
        'DFL-N 2',
        'DF-L (N) #1',
        'DF-L(N)2',
        'DF-L (N) 2',
        'Douglas Fir-Larch (North) #1/#2',
        'DF-L North No.2',
      ],
      'DF-S No.2': ['DF (S) #2', 'Douglas Fir-South No.2'],
      'Hem-Fir Construction': ['HF Const', 'Hem/Fir construction'],
      'Hem-Fir (N) Standard': ['HF-N Std'],
      'SPF No.1/No.2': ['SPF #2', 'S-P-F No.1', 'Spruce-Pine-Fir #1/#2'],
      'SPF SS': ['SPF SS'],
      'SPF-S SS': ['SPFs SS', 'SPF South Sel Str'],
      'SPF-S Utility': ['SPF (S) Util'],
      'SP No.1 Dense': ['SYP Dense No.1', 'So. Pine #1 Dense', 'No.1 Dense Southern Yellow Pine'],
      'SP Dense SS': ['SP DSS', 'S. Pine SS Dense'],
      'SP No.2 Non-Dense': ['SP #2 ND'],
      'MSR 2100f-1.8E SPF': ['2100Fb-1.8E SPF', 'SPF MSR 2100f 1.8E'],
      '24F-V4 DF': ['24F-V4', '24FV4', '24F-V4 DF/DF', 'GLB 24F-V4'],
      '24F-V8 DF': ['24F-V8'],
      '24F-V3 SP': ['24F-V3', '24F-V3 SP/SP'],
      '24F-V4 SP': ['24F-V4 Southern Pine'],
      'Comb 2 DF': ['Combination 2', '2 DF L2'],
      'LVL 2.0E': ['2.0E LVL', 'Microllam', '2.0E Microllam LVL'],
      'PSL 2.0E': ['Parallam'],
      'LSL 1.55E': ['TimberStrand'],
      'Southern Pine': ['SYP'],
    }),
  )('%s', (name, spellings) => {
    expect(spellings.map((spelling) => row(spelling)?.name)).toEqual(spellings.map(() => name));
  });

  test('every row is found under its own name', () => {
    const found = all.map((grade) => (isNdsTimber(grade) ? row(grade.name, inches(5.5, 5.5)) : unsized(grade.name)));
    expect(found.map((grade) => grade?.name)).toEqual(all.map(({ name }) => name));
  });

  test('a species is never guessed', () => {
    expect(['No.2', 'SS', '2100f-1.8E'].map(unsized)).toEqual([undefined, undefined, undefined]);
    expect(() => row('24F-V5')).toThrow(/24F-V5 DF\/HF.*24F-V5 SP/);
    expect(() => row('DFLN2')).toThrow('"DF-L No.2" or "DF-L (N) No.2"');
  });

  test('any text is found, passed over or refused cleanly', () => {
    const words = fc.constantFrom(
      ...all.flatMap(({ name }) => name.split(' ')),
      '#',
      'N',
      'ND',
      'constructor',
      '__proto__',
      '',
    );
    const names = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(words, { maxLength: 4 }).map((parts) => parts.join(' ')),
    );
    const side = fc.double({ min: 1, max: 2000, noNaN: true });
    fc.assert(
      fc.property(names, fc.record({ b: side, h: side }), (name, size) => {
        try {
          const found = row(name, size);
          return found === undefined || found.specificGravity > 0;
        } catch (error) {
          return error instanceof InputError && !/undefined|NaN/.test(error.message);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

describe('the section picks the row', () => {
  test.each([
    ['DF-L No.1', 3.5, 11.25, 1000],
    ['DF-L No.1', 5.5, 7.5, 1200],
    ['DF-L No.1', 5.5, 9.5, 1350],
    ['DF-L No.1', 9.5, 5.5, 1350],
    ['SP No.2', 1.5, 3.5, 1100],
    ['SP No.2', 1.5, 9.25, 800],
    ['SP No.2', 1.5, 13.25, 750],
    ['SP No.2', 5.5, 5.5, 850],
    ['DF-L Stud', 1.5, 5.5, 700],
    ['DF-L Stud', 1.5, 7.25, 525],
  ])('%s at %d x %d in has Fb = %d psi', (name, b, h, Fb) => {
    expect(row(name, inches(b, h)).psi.Fb).toBe(Fb);
    expect(row(name, inches(b, h)).fm).toBeCloseTo(Fb * 0.00689475729, 6);
  });

  test.each([
    ['SPF No.1/No.2', 5.5, 5.5, /as a timber.*SS, No.1, No.2/],
    ['DF-L Construction', 1.5, 5.5, /6 in nominal width/],
    ['DF-L No.1 Dense', 1.5, 5.5, /as lumber/],
    ['MSR 2100f-1.8E SPF', 3.5, 5.5, /at most 2 in thick/],
  ])('%s is refused at %d x %d in', (name, b, h, message) => {
    expect(() => row(name, inches(b, h))).toThrow(message);
  });

  test('without a size, the weakest lumber row serves', () => {
    expect(unsized('SP No.2')).toMatchObject({ widths: [12, 12] });
    expect(unsized('DF-L Dense SS')?.family).toBe('nds-timber');
  });
});

test.each([
  [38, 235, { class: 'lumber', nominalThickness: 2, nominalWidth: 10, fourInchThick: false, standard: true }],
  [45, 145, { class: 'lumber', nominalWidth: 8, standard: false }],
  [100, 400, { class: 'lumber', nominalThickness: 4, nominalWidth: 18, fourInchThick: true }],
  [140, 191, { class: 'P&T', nominalThickness: 6, nominalWidth: 8, standard: true }],
  [140, 241, { class: 'B&S', nominalWidth: 10 }],
])('%d x %d mm is classed', (b, h, classed) => {
  expect(ndsSize({ b, h })).toMatchObject(classed);
});

test('each row answers to one guard', () => {
  const guards = [isNdsLumber, isNdsMsr, isNdsTimber, isNdsGlulam, isNdsScl, isNdsSpecies];
  expect(all.filter((grade) => guards.filter((guard) => guard(grade)).length !== 1)).toEqual([]);
});

test('the Emin of visually graded wood is what NDS Appendix D gives from E, to the printed 10,000 psi', () => {
  const rows = all.filter((grade) => isNdsLumber(grade) || isNdsTimber(grade));
  const apart = rows.map(({ psi }) => Math.abs((psi.E * (1 - 1.645 * 0.25) * 1.03) / 1.66 - psi.Emin));
  expect(Math.max(...apart)).toBeLessThanOrEqual(5000);
});
