import { describe, expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';

const dead = { case: 'dead', uniform: '4 kN/m' };
const beam = {
  type: 'beam',
  material: 'GL24h',
  section: '200x600 mm',
  service: 'dry',
  spans: ['6 m'],
  selfWeight: false,
  lateralRestraint: 'continuous',
  fire: { time: '60 min', sides: 3 },
};

function inFire(element, code = 'ec5') {
  const result = check(element, { code, exhibits: true });
  result.checks.forEach(replay);
  return { ...result, hot: result.checks.filter(({ situation }) => situation === 'fire') };
}

describe('a beam in fire', () => {
  test.each([
    ['ec5', 'floor', {}, 4 + 0.3 * 5],
    ['ec5', 'storage', {}, 4 + 0.8 * 5],
    ['ec5', 'snow', {}, 4],
    ['ec5', 'snow', { psiFire: 'psi1' }, 4 + 0.2 * 5],
    ['ec5:uk', 'floor', {}, 4 + 0.5 * 5],
  ])('under %s takes its share of %s load', (code, type, options, load) => {
    const { hot, warnings } = inFire({ ...beam, options, loads: [dead, { case: type, uniform: '5 kN/m' }] }, code);
    expect(hot[0]).toMatchObject({
      id: 'bending',
      demand: expect.closeTo((load * 6000 ** 2) / 8, 3),
      capacity: expect.closeTo(142_449_589, -1),
    });
    expect(warnings.some(({ id }) => id === 'psi-fire')).toBe(code !== 'ec5');
  });

  test('keeps its cold checks, and says which loads the fire leaves out', () => {
    const element = { ...beam, bearing: { length: '150 mm' }, loads: [dead, { case: 'snow', uniform: '5 kN/m' }] };
    const { checks, hot, assumptions } = inFire(element);
    expect(checks.slice(0, -2)).toEqual(check({ ...element, fire: undefined }).checks);
    expect(hot.map(({ id }) => id)).toEqual(['bending', 'shear']);
    expect(assumptions.find(({ id }) => id === 'fire-absent-loads').message).toMatch(/snow/);
  });

  test('that burns through fails in every check', () => {
    const { hot } = inFire({
      ...beam,
      section: '90x600 mm',
      spans: ['4 m', '5 m'],
      loads: [dead, { case: 'floor', uniform: '5 kN/m' }],
    });
    expect(hot.map(({ reason }) => reason)).toEqual(
      Array(2).fill('The section burns through after 54.2 min; 60 min are required.'),
    );
  });
});

test('a column in fire has the capacity that ourocode 2.1.2 gives', () => {
  const loads = [
    { case: 'dead', axial: '100 kN' },
    { case: 'floor', axial: '200 kN' },
  ];
  const column = {
    type: 'column',
    material: 'GL24h',
    section: '240x280 mm',
    service: 'dry',
    height: '3.5 m',
    selfWeight: false,
    loads,
  };
  const [{ demand, capacity }] = inFire({ ...column, fire: { time: '60 min' } }).hot;
  expect(demand).toBeCloseTo(160_000, 3);
  expect(capacity / 347_427).toBeCloseTo(1, 2);
});
