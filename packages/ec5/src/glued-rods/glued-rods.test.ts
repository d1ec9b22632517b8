import { expect, test } from 'vitest';
import { check } from './index.js';

const rod = { d: 'M16', grade: '8.8', hole: '18 mm', length: '400 mm' };
const design = 0.8 / 1.3;

function run(fields: object) {
  const element = {
    id: 'X',
    type: 'glued-rods',
    material: 'GL24h',
    section: '140x500 mm',
    service: 'dry',
    duration: 'medium-term',
    rod,
    forces: { axial: '10 kN' },
    ...fields,
  };
  const [result] = check({ version: 1, elements: [element] } as never, { exhibits: true }).results;
  return { ...result!, of: (id: string) => result!.checks.find((entry) => entry.id === id)! };
}

const omega = (0.016 * 400) / Math.sqrt(18);

test.each([
  ['german', 'dry', Math.PI * 16 * 400 * 3.25],
  ['riberholt', 'dry', 133 * 18 * 20],
  ['prEN', 'humid', (0.8 * Math.PI * 18 * 400 * 5.5 * Math.tanh(omega)) / omega],
])('the bond governs a strong rod by %s, with a warning', (method, service, bond) => {
  const result = run({ method, service });
  expect(result.of('withdrawal')).toMatchObject({ mode: 'bond', capacity: expect.closeTo(design * bond, 6) });
  expect(result.warnings.map(({ id }) => id)).toContain('brittle-rod');
});

test('a ribbed bar yields over its whole area', () => {
  const bar = { ...rod, grade: undefined, fy: '200 MPa', threaded: false, length: '600 mm' };
  expect(run({ rod: bar, method: 'prEN' }).of('withdrawal')).toMatchObject({
    mode: 'steel',
    capacity: expect.closeTo(200 * Math.PI * 64, 6),
  });
});

test.each([
  ['german', { count: 4, layout: { spacing: '80 mm' } }, 4 * 96 * 96],
  ['german', { count: 4, section: '160x160 mm' }, 160 * 160 - Math.PI * 18 ** 2],
  ['prEN', { count: 4, layout: { spacing: '80 mm' } }, 4 * 80 * 80],
  ['prEN', { section: '80x500 mm' }, 80 * 96],
  ['riberholt', { layout: { edge: '40 mm' } }, 80 * 80],
])('by %s, %j has %d mm2 of timber in tension', (method, fields, area) => {
  expect(run({ method, ...fields }).of('tension').capacity).toBeCloseTo((0.8 / 1.25) * 19.2 * area, 6);
});

test('a rod across the grain may split the beam, over a width of at most 6 d', () => {
  const perWidth = design * 14 * Math.sqrt(400 / 0.2);
  expect(run({ angle: '90 deg' }).of('splitting').capacity).toBeCloseTo(96 * perWidth, 6);
  const pair = run({ angle: '90 deg', count: 2 });
  expect(pair.of('splitting').capacity).toBeCloseTo(140 * perWidth, 6);
  expect(pair.assumptions.map(({ id }) => id)).toContain('rods-side-by-side');
});

test('a rod along the grain has a tenth of the embedment strength', () => {
  const fh = (0.1 * 0.082 * (1 - 0.144) * 385) / (1.35 + 0.015 * 14.4);
  const result = run({ forces: { axial: '10 kN', lateral: '1 kN' } });
  expect(result.of('lateral').capacity).toBeCloseTo(
    design * Math.min(0.4 * fh * 400 * 14.4, 1.15 * Math.sqrt(2 * 0.3 * 800 * 14.4 ** 2.6 * fh * 14.4)),
    6,
  );
  expect(result.of('combined').utilisation).toBeCloseTo(
    result.of('lateral').utilisation ** 2 + result.of('withdrawal').utilisation ** 2,
  );
});

test('splitting by a lateral force is warned of, and a shear force that serves nothing is named', () => {
  const { warnings, assumptions } = run({ forces: { lateral: '1 kN', shear: '1 kN' } });
  expect(warnings).toContainEqual(
    expect.objectContaining({ id: 'splitting-unchecked', message: expect.stringContaining('64 mm') }),
  );
  expect(assumptions.map(({ id }) => id)).toContain('shear-unused');
});

test.each([
  [{ section: '160x160 mm', count: 4 }, false],
  [{ section: '150x160 mm', count: 4 }, true],
  [{ section: '160x160 mm', count: 4, layout: { edge: '50 mm' } }, true],
  [{ section: '80x500 mm', count: 9, angle: '90 deg' }, false],
  [{ section: '70x500 mm', angle: '90 deg' }, true],
])('%j is too narrow for its rods: %s', (fields, cramped) => {
  expect(run(fields).warnings.some(({ id }) => id === 'member-too-narrow')).toBe(cramped);
});

test('the least distances, and the slip modulus', () => {
  const result = run({ rod: { ...rod, d: 'M24', hole: '26 mm' }, count: 2 });
  expect(result['distances']).toMatchObject([{ required: 288 }, { required: 120 }, { required: 60 }]);
  expect(result['stiffness']).toEqual({ Kser: expect.closeTo(2 * 0.004 * 24 ** 1.8 * 420 ** 1.5, 6) });
});

test('heavy compression is not passed', () => {
  expect(run({ forces: { axial: '-48 kN' }, duration: 'instantaneous' })).toMatchObject({
    status: 'incomplete',
    notChecked: [{ id: 'rod-buckling' }],
  });
});

test.each([
  [{ service: 'wet' }, /classes 1 and 2/],
  [{ method: 'prEN', rod: { ...rod, length: '150 mm' } }, /at least 160 mm/],
  [{ rod: { ...rod, length: '1100 mm' } }, /1000 mm/],
  [{ rod: { ...rod, grade: undefined } }, /rod.fy/],
])('refuses %j', (fields, message) => expect(() => run(fields)).toThrow(message));
