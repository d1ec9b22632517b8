// Either side of the limits in the rules and annexes. Expected values are worked out here from the clauses.
import { expect, test } from 'vitest';
import { check } from '../index.js';

const timber = { material: 'C24', section: '100x200 mm', service: 'dry' };
const member = { ...timber, type: 'member', duration: 'medium-term' };
const beam = { ...timber, type: 'beam', spans: ['4 m'], selfWeight: false, shearDeformation: false };
const find = (element, id, code = 'ec5') => check(element, { code }).checks.find((each) => each.id === id);
const step = ({ steps }, name) => steps.find(({ symbol }) => symbol === name).value;
const pointAt = (at) => [{ case: 'floor', point: '4 kN', at: `${at} mm` }];

test.each([
  [445, 1],
  [455, 1.5],
])('a point load at %i mm, beside a bearing 100 mm long, gives k_c,90 = %f', (at, factor) => {
  const { capacity } = find({ ...beam, bearing: { length: '100 mm' }, loads: pointAt(at) }, 'bearing');
  expect(capacity).toBeCloseTo(((factor * 0.8 * 2.5) / 1.3) * 100 * 130, 6);
});

test.each([
  ['C24', 5],
  ['D30', 5],
  ['GL24h', 6.5],
  ['LVL-S', 4.5],
])('k_v of %s has k_n = %f', (material, kn) => {
  const shear = find({ ...member, material, notch: { depth: '50 mm', x: '100 mm' }, forces: { V: '1 kN' } }, 'shear');
  const divisor = Math.sqrt(200) * (Math.sqrt(0.75 * 0.25) + 0.4 * Math.sqrt(1 / 0.75 - 0.75 ** 2));
  expect(step(shear, 'k_v')).toBeCloseTo(kn / divisor, 9);
});

test.each([
  [2000, 0.8],
  [1900, 1],
])('a lone point load at %i mm of 4 m takes %f of the span in l_ef', (at, share) => {
  expect(step(find({ ...beam, loads: pointAt(at) }, 'bending'), 'l_ef')).toBeCloseTo(share * 4000 + 400, 6);
});

test.each([
  [145, 0],
  [155, 6000 * (1 - 155 / 4000)],
])('at a notch on top, a point load at %i mm is dropped only within the 150 mm that are left', (at, shear) => {
  const notched = { ...beam, notch: { depth: '50 mm', face: 'opposite' }, options: { reduceShear: true } };
  const loads = [...pointAt(at), { case: 'floor', uniform: '1 kN/m' }];
  // Where the load is dropped, the far support governs, with its small share of it.
  expect(find({ ...notched, loads }, 'shear').demand).toBeCloseTo(3000 + (shear || (6000 * at) / 4000), 1);
});

test('compression with both moments and lateral buckling, where the first German expression governs', () => {
  const forces = { N: '-10 kN', My: '1.5 kN*m', Mz: '0.1 kN*m' };
  const fm = (0.8 * 24) / 1.3;
  const kcrit = (0.78 * 45 ** 2 * 7400) / (220 * 6000) / 24;
  const [c, my, mz] = [1e4 / ((0.8 * 21) / 1.3) / 9900, 1.5e6 / fm / 363_000, 1e5 / fm / (150 / 45) ** 0.2 / 74_250];
  const { utilisation } = find({ ...member, section: '45x220 mm', length: { lateral: '6 m' }, forces }, 'combined');
  expect(utilisation).toBeCloseTo(c + my / kcrit + mz ** 2, 9);
});

test.each([
  ['C24', '100x150 mm', 'humid', 1],
  ['C24', '100x151 mm', 'dry', 0.67],
  ['C24', '100x150 mm', 'wet', 0.67],
  ['GL24h', '100x400 mm', 'dry', 1],
  ['GL24h', '100x400 mm', 'humid', 0.67],
])('the French k_cr of %s, %s, %s is %f', (material, section, service, kcr) => {
  const shear = find({ ...member, material, section, service, forces: { V: '1 kN' } }, 'shear', 'ec5:fr');
  expect(step(shear, 'k_cr')).toBe(kcr);
});

test.each(['snow', 'wind'])('in Denmark %s takes psi0 = 0.6 where storage leads', (other) => {
  const loads = [
    { case: 'storage', uniform: '4 kN/m' },
    { case: other, uniform: '4 kN/m' },
  ];
  const options = { psi: { storage: { psi0: 0 } }, loadDuration: { [other]: 'long-term' } };
  expect(find({ ...beam, loads, options }, 'shear', 'ec5:dk').demand).toBeCloseTo(1.5 * 1.6 * 8000, 6);
});

test.each([
  ['ec5', { inst: 300, netFin: 250, fin: 150 }],
  ['ec5:uk', { netFin: 250 }],
  ['ec5:de', { inst: 300, fin: 200, quasi: 300 }],
  ['ec5:fr', { instQ: 300, netFin: 200, fin: 125 }],
  ['ec5:fi', { inst: 400, netFin: 300, fin: 200 }],
  ['ec5:nl', { netFin: 250, additional: 333 }],
  ['ec5:at', { inst: 300, quasi: 250 }],
  ['ec5:it', { instQ: 300, fin: 200 }],
])('the deflection limits of %s', (code, limits) => {
  const { deflections } = check({ ...beam, loads: pointAt(2000) }, { code });
  expect(Object.fromEntries(deflections.map(({ criterion, limit }) => [criterion, Math.round(4000 / limit)]))).toEqual(
    limits,
  );
});
