// The cells of EN 1995-1-2 that no published example reaches, each by arithmetic of its own.
import { expect, test } from 'vitest';
import { check } from '../index.js';

const member = { type: 'member', material: 'C24', section: '200x400 mm', service: 'dry', forces: { My: '1 kN*m' } };
const step = ({ checks }, symbol) => checks.flatMap(({ steps }) => steps).find((one) => one.symbol === symbol)?.value;

test.each([
  ['filled', 28],
  ['open', 19],
])('behind 15 mm of gypsum with %s joints charring starts after %d min', (joints, start) => {
  const fire = { time: '30 min', protection: { kind: 'gypsum-A', t: '15 mm', joints } };
  expect(step(check({ ...member, fire }), 't_ch')).toBeCloseTo(start, 9);
});

test.each([
  [290, 0.65],
  [370, 0.575],
  [600, 0.5],
])('a slab of hardwood of %d kg/m3 chars at %d mm/min', (density, rate) => {
  const material = { kind: 'hardwood', fm: '30 MPa', density: `${density} kg/m3` };
  const { fire } = check({ ...member, material, fire: { time: '40 min', sides: 1 } });
  expect(fire.depths.bottom.char).toBeCloseTo(40 * rate, 9);
});

test('hardwood rises to its 20 % strength as solid softwood does', () => {
  const { checks } = check({ ...member, material: 'D40', fire: { time: '60 min' } });
  expect(checks[0].capacity).toBeCloseTo((1.25 * 40 * 120 * 320 ** 2) / 6, 0);
});

test.each([
  [38, 95, 1.4, { m: [0.6, 0.46], c: [0.46, 0.37], E_y: [0.5, 0.79], E_z: [0.54, 0.49] }],
  [60, 195, 1.1, { m: [0.73, 0.51], c: [0.65, 0.48], E_y: [0.68, 0.77], E_z: [0.73, 0.63] }],
  [75, 220, 1.1, { m: [0.76, 0.51], c: [0.67, 0.47], E_y: [0.68, 0.77], E_z: [0.73, 0.63] }],
])('a stud of %d x %d mm between rock fibre has its own factors', (b, h, ks, factors) => {
  const result = check({
    ...member,
    section: `${b}x${h} mm`,
    forces: { N: '-1 kN', My: '0.1 kN*m' },
    length: { y: '2.5 m', z: '600 mm' },
    fire: {
      time: '30 min',
      protection: { kind: 'gypsum-A', t: '12.5 mm' },
      assembly: { kind: 'wall', cavity: 'rock-fibre' },
    },
  });
  const char = ks * (1 + 0.036 * 21) * 1.5 * 0.65 * (30 - 21);
  for (const [key, [a0, a1]] of Object.entries(factors))
    expect(step(result, `k_mod_fi_${key}`)).toBeCloseTo(a0 - (a1 * char) / h, 9);
});

const timber = (t) => ({ material: 'C24', t: `${t} mm` });
const plate = { material: 'steel', t: '8 mm' };
const joint = (kind, d, side, middle, time) =>
  check({
    type: 'joint',
    service: 'dry',
    fastener: { kind, d: `${d} mm`, fu: '600 MPa' },
    layers: [timber(side), middle, timber(side)],
    forces: { lateral: '0.1 kN' },
    fire: { time: `${time} min` },
  });

test.each([
  ['screw', 4, timber(80), 0.08, 20],
  ['bolt', 12, timber(80), 0.065, 30],
  ['bolt', 12, plate, 0.085, 30],
  ['dowel', 12, timber(80), 0.04, 40],
  ['dowel', 12, plate, 0.085, 30],
])('a %s of %d mm through %o decays at %d a minute for %d min', (kind, d, middle, k, longest) => {
  const at = (time) => joint(kind, d, 60, middle, time);
  expect(step(at(longest), 'eta_t')).toBeCloseTo(Math.exp(-k * longest), 9);
  expect(at(longest + 1).status).toBe('incomplete');
});

test.each([
  ['nail', [2.8, 60], [2.7, 60]],
  ['screw', [3.5, 60], [3.4, 60]],
  ['bolt', [20, 60], [20, 59]],
])('a %s is checked with a diameter and side members of %j mm, but not of %j', (kind, enough, short) => {
  const status = ([d, side]) => joint(kind, d, side, timber(80), 15).status;
  expect([status(enough), status(short)]).toEqual(['pass', 'incomplete']);
});
