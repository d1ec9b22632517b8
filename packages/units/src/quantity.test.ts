import { expect, test } from 'vitest';
import { type Dimension, parseQuantity, unitSize } from './index.js';

// Conversion factors: NIST Special Publication 811, appendix B.
test.each<[string, Dimension, number]>([
  ['4.2 m', 'length', 4200],
  ['4,2 m', 'length', 4200],
  ['0,125 m', 'length', 125],
  ['1 200 mm', 'length', 1200],
  [`13'-6"`, 'length', 4114.8],
  ['13 ft 6 in', 'length', 4114.8],
  ['13′ 6½″', 'length', 4127.5],
  [`-1' 6"`, 'length', -457.2],
  ['5 1/8 in', 'length', 130.175],
  ['5-1/8"', 'length', 130.175],
  ['¾ in.', 'length', 19.05],
  ['4\u00a0m', 'length', 4000],
  ['1,200 lb', 'force', 5337.866],
  ['−12 KN', 'force', -12000],
  ['2 tf', 'force', 19613.3],
  ['1.200,5 N', 'force', 1200.5],
  ['3 kN·m', 'moment', 3e6],
  ['3 kNm', 'moment', 3e6],
  ['3 kN-m', 'moment', 3e6],
  ['3kN.m', 'moment', 3e6],
  ['3 kN m', 'moment', 3e6],
  ['3 Nmm', 'moment', 3],
  ['1 kip-ft', 'moment', 1355818],
  ['1 ft-lbs', 'moment', 1355.818],
  ['1 in.-lb', 'moment', 112.9848],
  ['24 N/mm²', 'stress', 24],
  ['24 N/mm^2', 'stress', 24],
  ['24 N mm-2', 'stress', 24],
  ['1.6e6 psi', 'stress', 11031.61],
  ['1,600,000 psi', 'stress', 11031.61],
  ['100 kgf/cm2', 'stress', 9.80665],
  ['40 psf', 'areaLoad', 1.91521e-3],
  ['40 lb/sq ft', 'areaLoad', 1.91521e-3],
  ['100 plf', 'lineLoad', 1.45939],
  ['2 kNm2', 'bendingStiffness', 2e9],
  ['35 pcf', 'density', 560.6462],
  ['35 lb/ft3', 'density', 560.6462],
  ['0.5 g/cm3', 'density', 500],
  ['420 kg/m³', 'density', 420],
  ['90°', 'angle', Math.PI / 2],
  ['122 degF', 'temperature', 50],
  ['50 °C', 'temperature', 50],
  ['1.5 in/h', 'rate', 0.635],
  ['1.5 mm/kN', 'compliance', 1.5e-3],
  ['500 MJ/m2', 'fireLoad', 500],
  ['5 kN*m/rad', 'rotationalStiffness', 5e6],
])('reads %s', (text, dimension, value) => {
  expect(parseQuantity(text, dimension) / value).toBeCloseTo(1, 5);
});

test.each<[unknown, Dimension, RegExp]>([
  [4.2, 'length', /4.2 has no unit.*"4.2 m"/],
  ['1,200 kN', 'force', /1200 kN or as 1.200 kN/],
  ['200 kg', 'force', /mass.*kgf/],
  ['50 kg/m2', 'areaLoad', /kgf\/m2/],
  ['3 kN', 'moment', /is a force, not a moment/],
  ['2 tons', 'force', /2000 lbf/],
  ['4 mmm', 'length', /did you mean mm/],
  ['1e999 m', 'length', /expected a length/],
  ['1.2.3 m', 'length', /expected/],
  ['11/2 in', 'length', /expected/],
  [`4' 13"`, 'length', /expected/],
  ['10³ mm', 'length', /no known unit/],
  ['3-4 m', 'length', /no known unit/],
  ['1/0 in', 'length', /expected/],
  [null, 'force', /found nothing/],
  ['5 mN', 'force', /no known unit/],
  ['4 kN/m3', 'density', /not a density/],
])('refuses %s', (text, dimension, message) => {
  expect(() => parseQuantity(text, dimension)).toThrow(message);
});

test.each<[string, number]>([
  ['', 1],
  ['ft', 304.8],
  ['lbf/in', 0.1751268],
  ['in2', 645.16],
  ['m3', 1e9],
  ['N*m2', 1e6],
  ['kg/m3', 1],
  ['m/(N*s2)', 3.6e6],
  ['1/mm', 1],
])('knows the size of %s', (unit, size) => {
  expect(unitSize(unit) / size).toBeCloseTo(1, 6);
});
