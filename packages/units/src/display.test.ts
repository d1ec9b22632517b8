import { expect, test } from 'vitest';
import { consistentUnit, formatNumber, formatQuantity, type UnitSystem } from './index.js';

test.each<[number, string]>([
  [0, '0'],
  [-0, '0'],
  [0.8, '0.8'],
  [15.364, '15.4'],
  [999.6, '1000'],
  [-1234.5, '-1235'],
  [48_880_000, '48.9e6'],
  [999.9e6, '1e9'],
  [1.234e-5, '12.3e-6'],
])('prints %d as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each<[number, string, UnitSystem, string]>([
  [18e6, 'N*mm', 'si', '18 kN·m'],
  [1355818, 'N*mm', 'us', '1000 lbf·ft'],
  [4448.2, 'N', 'us', '1000 lbf'],
  [88964, 'N', 'us', '20 kip'],
  [6.8948, 'MPa', 'us', '1000 psi'],
  [1000, 'psi', 'si', '6.89 MPa'],
  [1.4594, 'N/mm', 'us', '100 plf'],
  [1.9152, 'kPa', 'us', '40 psf'],
  [Math.PI / 6, 'rad', 'si', '30 deg'],
  [50, 'degC', 'us', '122 °F'],
  [0.65, 'mm/min', 'us', '0.65 mm/min'],
  [3, 'widgets', 'si', '3 widgets'],
  [1.1, '', 'us', '1.1'],
])('prints %d %s in %s units', (value, unit, system, text) => {
  expect(formatQuantity(value, unit, system)).toBe(text);
});

test('gives US units in which a formula still holds', () => {
  const [moment, stress, modulus] = ['N*mm', 'MPa', 'mm3'].map((unit) => consistentUnit(unit, 'us'));
  expect([moment?.unit, stress?.unit, modulus?.unit]).toEqual(['lbf*in', 'psi', 'in3']);
  expect(stress!.size * modulus!.size).toBeCloseTo(moment!.size, 9);
  expect(consistentUnit('kg/m3', 'us')).toEqual({ unit: 'kg/m3', size: 1 });
});
