import { describe, expect, it } from 'vitest';
import * as nds from '../index.js';

const inch = 25.4;
const psi = 0.006894757293168361;

describe('size factors', () => {
  it.each([
    ['Fb', 2, 4, 'No.2', 1.5],
    ['Fb', 4, 8, 'No.2', 1.3],
    ['Ft', 4, 8, 'No.2', 1.2],
    ['Fb', 4, 14, 'SS', 1],
    ['Fc', 2, 16, 'SS', 0.9],
    ['Fb', 2, 4, 'Stud', 1.1],
    ['Fc', 2, 3, 'Stud', 1.05],
    ['Fb', 2, 6, 'Stud', 1],
    ['Fb', 2, 8, 'Stud', 1.2],
    ['Fb', 2, 4, 'Construction', 1],
    ['Fb', 2, 4, 'Utility', 1],
    ['Ft', 2, 3, 'Utility', 0.4],
    ['Fc', 2, 2, 'Utility', 0.6],
  ] as const)('%s of %ix%i %s takes %d', (value, thickness, width, grade, expected) => {
    expect(nds.sizeFactor(value, { thickness, width }, grade).value).toBe(expected);
  });

  it('gives thick and wide Southern Pine both of its factors', () => {
    expect(nds.southernPineSizeFactor('Fb', { thickness: 4, width: 14 }).value).toBeCloseTo(1.1 * 0.9, 12);
    expect(nds.southernPineSizeFactor('Ft', { thickness: 4, width: 14 }).value).toBe(0.9);
    expect(nds.southernPineSizeFactor('Fb', { thickness: 4, width: 6 }).value).toBe(1);
  });

  it('has the flat use factors of Tables 4A and 5A', () => {
    const lumber = (thickness: number) => [3, 4, 5, 6, 8, 10].map((width) => +nds.flatUseFactor({ thickness, width }));
    expect(lumber(2)).toEqual([1, 1.1, 1.1, 1.15, 1.15, 1.2]);
    expect(lumber(4).slice(1)).toEqual([1, 1.05, 1.05, 1.05, 1.1]);
    const glulam = [2.5, 3.125, 5.125, 6.75, 8.75, 10.75, 14].map((b) => nds.glulamFlatUseFactor(b * inch).value);
    expect(glulam.map((factor) => factor.toFixed(2))).toEqual(['1.19', '1.16', '1.10', '1.07', '1.04', '1.01', '1.00']);
  });

  it('counts at most 10.75 in of width in the volume factor', () => {
    const factor = nds.volumeFactor({ length: 480 * inch, depth: 36 * inch, width: 14.25 * inch });
    expect(factor.value).toBeCloseTo(((21 / 40) * (12 / 36) * (5.125 / 10.75)) ** 0.1, 12);
  });
});

describe('effective length of a beam', () => {
  it.each([
    ['cantilever-uniform', 60, 1.33 * 60],
    ['cantilever-uniform', 200, 0.9 * 200 + 30],
    ['cantilever-tip', 60, 1.87 * 60],
    ['cantilever-tip', 70, 1.44 * 70 + 30],
    ['uniform', 200, 1.63 * 200 + 30],
    ['midspan-point', 60, 1.8 * 60],
    ['other', 69, 2.06 * 69],
    ['other', 143, 1.63 * 143 + 30],
    ['other', 144, 1.84 * 144],
    ['end-moments', 60, 1.84 * 60],
    [1, 60, 1.11 * 60],
    [3, 60, 1.54 * 60],
    [9, 60, 1.84 * 60],
  ] as const)('%s, braced at %i depths/10', (loading, unbraced, expected) => {
    expect(nds.lateralEffectiveLength(unbraced, 10, loading).value).toBeCloseTo(expected, 9);
  });

  it('refuses a number of loads that is no count', () => {
    expect(() => nds.lateralEffectiveLength(60, 10, 1.5)).toThrow(/whole number/);
  });
});

describe('other factors', () => {
  it('steps with the temperature, and ends at 150 °F', () => {
    const at = (value, fahrenheit, wet?) => nds.temperatureFactor(value, (fahrenheit - 32) / 1.8, wet).value;
    expect([at('Fb', 100), at('Fb', 125), at('Fb', 150), at('Fc', 101, true), at('joint', 126, true)]).toEqual([
      1, 0.8, 0.7, 0.7, 0.5,
    ]);
    expect([at('Ft', 150, true), at('Emin', 110)]).toEqual([0.9, 0.9]);
    expect(() => at('Fb', 151)).toThrow(/150 °F/);
  });

  it('gives the tabulated Emin from E', () => {
    expect(nds.minimumModulus(1.6e6, 'lumber').value / 580_000).toBeCloseTo(1, 1.7);
    expect(nds.minimumModulus(1.8e6, 'glulam').value / 950_000).toBeCloseTo(1, 2);
    expect(nds.minimumModulus(2e6, 'scl').value).toBeCloseTo(1_016_535, -3);
  });

  it('stiffens a sheathed chord, for at most 96 in', () => {
    const chord = { effectiveLength: 120 * inch, E: 1.6e6 * psi };
    expect(nds.bucklingStiffnessFactor(chord).value).toBeCloseTo(1 + (2300 * 96) / (0.59 * 1.6e6), 9);
    const green = nds.bucklingStiffnessFactor({ ...chord, grading: 'MSR', seasoned: false });
    expect(green.value).toBeCloseTo(1 + (1200 * 96) / (0.82 * 1.6e6), 9);
  });

  it('reduces curved glulam, and refuses too tight a curve', () => {
    expect(nds.curvatureFactor(19, 1900, true).value).toBeCloseTo(0.8, 12);
    expect(() => nds.curvatureFactor(19, 1900)).toThrow(/125/);
  });

  it('has the bearing area factors of Table 3.10.4', () => {
    const factors = [0.5, 1, 1.5, 2, 3, 4, 6].map((length) => nds.bearingAreaFactor(length * inch, 3 * inch).value);
    expect(factors.map((factor) => Math.round(factor * 100 + 1e-6))).toEqual([175, 138, 125, 119, 113, 109, 100]);
    expect(nds.bearingAreaFactor(inch, 2.9 * inch).value).toBe(1);
  });

  it('puts a round pole between sawn wood and glulam', () => {
    const at = (product) => nds.columnStabilityFactor(10, 10, product).value;
    expect(at('pole')).toBeCloseTo((1 - Math.sqrt(0.15)) / 0.85, 12);
    expect(at('glulam')).toBeCloseTo((1 - Math.sqrt(0.1)) / 0.9, 12);
  });
});
