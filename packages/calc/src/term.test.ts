import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dimensionOf } from '../../../verification/src/dimensions.js';
import {
  constant,
  convert,
  given,
  greatest,
  interpolate,
  parseFormula,
  sharesByRole,
  stepsOf,
  sum,
  sumOfProducts,
  tabulated,
  term,
} from './index.js';

const mm = { unit: 'mm' };
const b = given('b', 45, 'section.b', mm);
const h = given('h', 220, 'section.h', mm);

describe('a Term', () => {
  test('prints the formula that it computed', () => {
    const W = term('W', { unit: 'mm3' })`${b} * ${h}^2 / 6`.cite('6.1');
    expect(stepsOf(W).at(-1)).toEqual({
      symbol: 'W',
      formula: 'b * h^2 / 6',
      inputs: { b: 45, h: 220 },
      value: 363_000,
      unit: 'mm3',
      clause: '6.1',
    });
  });

  test('binds powers tightest and from the right', () => {
    expect(term('x')`2 * 3^2^0 - 8 / 4 / 2`.value).toBe(5);
    expect(term('x')`2^-1 + ${-3}^2`.value).toBe(9.5);
    expect(stepsOf(term('x')`${-3}^2`)[0].formula).toBe('(-3)^2');
  });

  test('refuses a sign before a power, which readers take in two ways', () => {
    for (const text of ['-x^2', '1 + -(a + b)^2', 'exp(-sqrt(x)^2)'])
      expect(() => parseFormula(text)).toThrow(/-\(x\^n\)/);
    expect(parseFormula('a - x^2').type).toBe('binary');
  });

  test('tells like symbols apart, and shows a repeated step once', () => {
    const [t1, t2] = [given('t', 1, 'a', mm), given('t', 2, 'b', mm)];
    const steps = stepsOf(sum('t_1', [t1, t2, given('t', 1, 'a', mm)], mm));
    expect(steps.map(({ symbol }) => symbol)).toEqual(['t_2', 't_3', 't_1']);
    expect(steps[2].formula).toBe('t_2 + t_3 + t_2');
  });

  test("makes a user's name fit to be a symbol", () => {
    expect(stepsOf(given('wind +x', 1, 'a'), given('min', 1, 'a')).map(({ symbol }) => symbol)).toEqual([
      'wind_x',
      'x_min',
    ]);
  });

  test('shows what chose its branch before it', () => {
    const steps = stepsOf(term('k')`1`.after(h));
    expect(steps.map(({ symbol, inputs }) => [symbol, inputs])).toEqual([
      ['h', undefined],
      ['k', {}],
    ]);
  });

  test('combines any number of inputs', () => {
    expect(greatest('x', [1, 5, 3]).value).toBe(5);
    expect(
      sumOfProducts('x', [
        [2, 3],
        [4, 5],
      ]).value,
    ).toBe(26);
    expect(sum('x', []).value).toBe(0);
  });

  test('changes its unit in a step', () => {
    const inches = convert(given('d', 12.7, 'd', mm), 'in');
    expect([inches.value, inches.unit]).toEqual([0.5, 'in']);
    expect(convert(inches, 'mm').value).toBeCloseTo(12.7, 12);
  });

  test('interpolates over the cells of a table, and holds the last row beyond it', () => {
    const table = {
      source: 'Table 1',
      rows: [
        [25, 1.4],
        [50, 1.2],
      ],
    };
    expect(interpolate('k', b, table).value).toBeCloseTo(1.24, 12);
    expect(interpolate('k', h, table)).toMatchObject({ value: 1.2, source: 'Table 1, row 50 mm' });
    expect(interpolate('k', given('l', 10, 'l', mm), table).value).toBe(1.4);
  });
});

describe('the proof of dimensions', () => {
  test('catches a lost square, a lost root and a sum of unlike things', () => {
    expect(() => term('W', { unit: 'mm3' })`${b} * ${h} / 6`).toThrow(/mm\^2 meets mm\^3/);
    expect(() => term('i', mm)`${b} * ${h}`).toThrow(/meets/);
    expect(() => term('x', mm)`${b} + 30`).toThrow(/meets/);
    expect(term('x', { empirical: true })`sqrt(${h})`.value).toBeCloseTo(14.83, 2);
  });

  test('knows a stress as a force per area', () => {
    expect(dimensionOf('MPa*mm2')).toEqual({ N: 1 });
  });
});

test('a product splits by the roles of its factors, a min by its winner', () => {
  const f = tabulated('f', 24, 'table', { unit: 'MPa', role: 'strength' });
  const gamma = constant('gamma', 1.25, 'rule', { role: 'safety' });
  const [kL, kV] = [
    constant('k_L', 0.9, 'rule', { role: 'stability' }),
    constant('k_V', 0.8, 'rule', { role: 'size' }),
  ];
  const kmod = constant('k_mod', 0.65, 'rule', { role: { duration: 0.8, moisture: 0.8125 } });
  const shares = sharesByRole(
    term('M', { unit: 'N*mm' })`${kmod} * min(${kL}, ${kV}) * ${f} / ${gamma} * ${b} * ${h}^2 / 6`,
  );
  expect(shares).toEqual({
    duration: 0.8,
    moisture: 0.8125,
    size: 0.8,
    strength: 24,
    safety: 0.8,
    geometry: expect.closeTo(363_000, 6),
  });
});

test('the formula parser only ever refuses cleanly', () => {
  const token = fc.constantFrom(...'a b1 2 .5 1e3 + - * / ^ ( ) , min sqrt pi " [ ? . constructor'.split(' '), ' ');
  const texts = fc.oneof(
    fc.string(),
    fc.array(token, { maxLength: 12 }).map((tokens) => tokens.join('')),
  );
  fc.assert(
    fc.property(texts, (text) => {
      try {
        return typeof parseFormula(text).type === 'string';
      } catch (error) {
        return error instanceof SyntaxError;
      }
    }),
    { numRuns: 2000 },
  );
});
