import { expect, test } from 'vitest';
import { check as as1988 } from './as1720-1988/index.js';
import { check as junac } from './junac/index.js';
import { check as ms544 } from './ms544-1978/index.js';
import { check as nbr } from './nbr7190-1982/index.js';
import { check as nds1986 } from './nds1986/index.js';
import { check as philippines } from './philippines/index.js';

const [psi, kgf] = [0.00689475729, 0.0980665];
const own = { fm: '10 MPa', fc0: '8 MPa', fv: '1 MPa', E: '10000 MPa' };
const dead = { case: 'dead', uniform: '1 kN/m' };
const floor = { case: 'floor', uniform: '2 kN/m' };
const joist = {
  type: 'beam',
  material: own,
  section: '100x200 mm',
  service: 'dry',
  spans: ['4 m'],
  selfWeight: false,
  lateralRestraint: 'continuous',
  loads: [dead, floor],
} as const;
const W = (100 * 200 ** 2) / 6;
const sag = (q: number, E: number) => (5 * q * 4000 ** 4) / (384 * E * W * 100);

function run(check: typeof junac, fields: object = {}) {
  const result = check({ ...joist, ...fields });
  return {
    ...result,
    of: (id: string) => result.checks.find((one) => one.id === id)!,
    skipped: result.notChecked.map(({ id }) => id),
  };
}

test.each([
  ['junac', junac, { material: 'B' }, sag(1.2 + 2, 75000 * kgf), 16],
  ['junac, green', junac, { material: 'B', green: true }, sag(1.8 + 2, 75000 * kgf), 16],
  ['junac, little dead load', junac, { material: 'B', loads: [floor] }, sag(2, 75000 * kgf), 4000 / 350],
  [
    'junac, stored goods',
    junac,
    { material: 'B', loads: [dead, { ...floor, case: 'storage' }] },
    sag(1.2 * 3, 75000 * kgf),
    16,
  ],
  [
    'junac, a lasting floor load',
    junac,
    { material: 'B', loadCases: { floor: { duration: 'Permanent' } } },
    sag(1.2 * 3, 75000 * kgf),
    16,
  ],
  ['ms544, alone', ms544, { material: 'B Standard' }, sag(3, 950000 * psi), 12],
  [
    'ms544, shared and wet',
    ms544,
    { material: 'B Standard', loadSharing: true, service: 'wet' },
    sag(3, 1600000 * psi),
    12,
  ],
  ['nds1986', nds1986, { options: { deflectionLimits: 200 } }, sag(1.5 + 2, 10000), 20],
  ['nds1986, wet', nds1986, { service: 'wet', options: { deflectionLimits: { total: 200 } } }, sag(2 + 2, 9700), 20],
  ['as1720-1988', as1988, { material: 'F11', options: { deflectionLimits: 200 } }, sag(2 + 2, 10500), 20],
  [
    'as1720-1988, green',
    as1988,
    { material: 'F11', green: true, options: { deflectionLimits: 200 } },
    sag(3 + 2, 10500),
    20,
  ],
])('deflection under %s', (_, check, fields, demand, capacity) => {
  expect(run(check, fields).of('deflection')).toMatchObject({
    demand: expect.closeTo(demand, 4),
    capacity: expect.closeTo(capacity, 6),
  });
});

test('without a rule or a limit, deflection is not checked and strength still is', () => {
  for (const result of [run(nbr), run(nds1986), run(nbr, { material: { ...own, E: undefined } })]) {
    expect(result).toMatchObject({ status: 'incomplete', skipped: ['deflection'] });
    expect(result.of('bending').utilisation).toBeCloseTo(6e6 / W / 10, 6);
  }
});

test('each sum of loads has the duration of its shortest case', () => {
  const bending = (snow: string) => run(nds1986, { loads: [dead, { case: 'snow', uniform: snow }] }).of('bending');
  expect(bending('2 kN/m')).toMatchObject({ combination: 'dead + snow', capacity: expect.closeTo(11.5 * W) });
  expect(bending('0.1 kN/m')).toMatchObject({ combination: 'dead', capacity: expect.closeTo(9 * W) });
});

test.each([
  ['floor', 1, 1],
  ['storage', 1, 1],
  ['snow', 1.15, 1.15],
  ['roof', 1.25, 1.25],
  ['wind', 1.33, 4 / 3],
])('%s load raises the stresses by %f under nds1986 and by %f under philippines', (name, american, philippine) => {
  const factor = (check: typeof junac) =>
    run(check, { loads: [{ ...floor, case: name }] }).of('bending').capacity! / (10 * W);
  expect([factor(nds1986), factor(philippines)]).toEqual([expect.closeTo(american, 9), expect.closeTo(philippine, 9)]);
});

test('a load that relieves is left out', () => {
  const { combination, demand } = run(nbr, { loads: [dead, floor, { case: 'wind', uniform: '-6 kN/m' }] }).of(
    'bending',
  );
  expect([combination, demand]).toEqual(['dead + wind', expect.closeTo(10e6)]);
});

test.each([
  [nds1986, 600],
  [nbr, 1100],
])('self-weight has a default density', (check, density) => {
  expect(run(check, { selfWeight: true }).of('bending').demand).toBeCloseTo((3 + density * 9.81e-9 * 20000) * 2e6);
});

test('shear deformation under nds1986 takes G = 0.069 E', () => {
  const { demand } = run(nds1986, { shearDeformation: true, loads: [floor], options: { deflectionLimits: 200 } }).of(
    'deflection',
  );
  expect(demand).toBeCloseTo(sag(2, 10000) + (1.2 * 4e6) / (690 * 20000), 4);
});

test('one k1 for all combinations is warned about', () => {
  expect(run(as1988, { material: 'F11', factors: { k1: 1.4 } }).warnings.map(({ id }) => id)).toContain(
    'one-duration-factor',
  );
});

test('a column takes unfactored loads', () => {
  const loads = [
    { case: 'dead', axial: '20 kN' },
    { case: 'floor', axial: '30 kN' },
  ] as const;
  const { checks } = junac({
    type: 'column',
    material: 'B',
    section: '140x140 mm',
    service: 'dry',
    height: '2.6 m',
    selfWeight: false,
    loads,
  });
  expect(checks.find(({ id }) => id === 'compression')).toMatchObject({
    demand: 50000,
    capacity: expect.closeTo((0.329 * 75000 * kgf * 140 ** 4) / 2600 ** 2),
  });
});
