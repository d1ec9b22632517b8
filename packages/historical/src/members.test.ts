import { compareJob } from '@timbercodes/profile';
import { member } from '@timbercodes/elements/member';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check as as1988 } from './as1720-1988/index.js';
import { profiles } from './index.js';
import { check as junac } from './junac/index.js';
import { check as ms544 } from './ms544-1978/index.js';
import { check as nbr } from './nbr7190-1982/index.js';
import { check as nds1986 } from './nds1986/index.js';
import { check as philippines } from './philippines/index.js';

const psi = 0.00689475729;
const own = { fm: '10 MPa', ft0: '8 MPa', fc0: '8 MPa', fc90: '3 MPa', fv: '1 MPa', E: '10000 MPa', E05: '7000 MPa' };
const base = { type: 'member', material: own, section: '100x200 mm', service: 'dry', duration: '10 years' } as const;
const [A, W] = [100 * 200, (100 * 200 ** 2) / 6];
const checks = { junac, nds1986, nbr, philippines, ms544, as1988 };

function run(check: typeof junac, fields: object) {
  const result = check({ ...base, ...fields });
  return {
    ...result,
    of: (id: string) => result.checks.find((one) => one.id === id)!,
    skipped: result.notChecked.map(({ id }) => id),
    warned: result.warnings.map(({ id }) => id),
  };
}

describe.each(Object.entries(checks))('%s', (name, check) => {
  test('a braced member passes on its allowable stresses, with the caution alone', () => {
    const result = run(check, {
      forces: { N: '16 kN', V: '1 kN' },
      bearing: { force: '1 kN', length: '200 mm' },
      ...(name === 'ms544' && { duration: 'permanent' }),
    });
    expect(result.checks.map(({ capacity }) => Math.round(capacity!))).toEqual([
      8 * A,
      Math.round(A / 1.5),
      3 * 100 * 200,
    ]);
    expect([result.status, result.warned]).toEqual(['pass', ['historical-code']]);
    expect(result.warnings[0]!.message).toMatch(/as summarised by UNIDO 1992; for comparison, not for design/);
  });

  test.each([
    [{ forces: { My: '1 kN*m', Mz: '1 kN*m' } }, 'bending'],
    [{ forces: { V: '1 kN' }, notch: { depth: '20 mm' } }, 'shear'],
    [{ forces: { V: '1 kN' }, temperature: '60 degC' }, 'temperature'],
    [{ forces: { V: '1 kN' }, fire: { time: '30 min', sides: 3 } }, 'fire'],
  ])('%j is not checked', (fields, id) => {
    expect(run(check, fields)).toMatchObject({ status: 'incomplete', skipped: [id] });
  });

  test('lateral buckling is checked or reported, unless the moment bends the lesser side', () => {
    const length = { lateral: '3 m' };
    expect(run(check, { length, forces: { My: '1 kN*m' } }).skipped).toEqual(
      name === 'nds1986' ? [] : ['lateral-buckling'],
    );
    const flat = run(check, { length, forces: { Mz: '1 kN*m' } });
    expect([flat.skipped, flat.of('bending').capacity]).toEqual([[], expect.closeTo((10 * W) / 2)]);
  });

  test('a joint is incomplete', () => {
    const layers = [0, 1].map(() => ({ material: own, t: '45 mm' }));
    const result = check({
      type: 'joint',
      service: 'dry',
      fastener: { kind: 'bolt', d: '12 mm' },
      layers,
      forces: { lateral: '1 kN' },
    });
    expect(result).toMatchObject({
      status: 'incomplete',
      checks: [],
      notChecked: [{ message: expect.stringContaining('fastener tables') }],
    });
    expect(result.warnings.filter(({ id }) => id === 'joint-detailing')).toHaveLength(name === 'nbr' ? 2 : 0);
  });

  test('an unknown service is refused', () => {
    expect(() => run(check, { service: 'damp', forces: { V: '1 kN' } })).toThrow(/service.*dry, humid, wet/);
  });
});

test.each(['junac', 'nds1986', 'nbr', 'philippines'] as const)(
  'under %s a longer column never carries more',
  (name) => {
    const capacity = (length: number) =>
      run(checks[name], { length: { z: `${length} mm` }, forces: { N: '-1 kN' } }).of('compression').capacity!;
    fc.assert(
      // The rounded constants leave steps of a thousandth where two ranges meet.
      fc.property(
        fc.integer({ min: 100, max: 5000 }),
        fc.integer({ min: 1, max: 500 }),
        (length, more) => capacity(length + more) <= capacity(length) * 1.002,
      ),
    );
  },
);

test.each([
  ['junac', '5.1 m', 51 / 50],
  ['nds1986', '5.1 m', 51 / 50],
  ['philippines', '5.1 m', 51 / 50],
  ['ms544', '6 m', (60 * Math.sqrt(12)) / 180],
] as const)('%s fails a column of %s for its slenderness', (name, z, utilisation) => {
  const result = run(checks[name], { length: { z }, forces: { N: '-1 kN' } });
  expect(result.of('compression')).toMatchObject({
    status: 'fail',
    utilisation: expect.closeTo(utilisation, 6),
    reason: expect.stringContaining('slenderness'),
  });
});

test.each(['junac', 'nds1986'] as const)('%s fails a member whose amplified moment is unbounded', (name) => {
  const result = run(checks[name], { length: { y: '8 m' }, forces: { N: '-220 kN', My: '1 kN*m' } });
  expect(result.of('combined')).toMatchObject({ status: 'fail', reason: expect.stringContaining('no finite value') });
});

test('the causes of a difference leave nothing over', () => {
  const forces = { N: '-20 kN', My: '1 kN*m', V: '1 kN' };
  const element = {
    ...base,
    id: 'X',
    service: 'wet',
    duration: '7 days',
    length: { z: '3 m' },
    forces,
    bearing: { force: '1 kN', length: '50 mm', end: '100 mm' },
  };
  const { comparison } = compareJob(
    { elements: [element] },
    { profiles, kinds: [member] },
    { codes: profiles.map(({ id }) => id) },
  );
  const others = comparison!
    .filter(({ check, ratio }) => check !== 'combined' && ratio)
    .map(({ causes }) => causes!['other']);
  expect(others).toEqual(Array.from({ length: 18 }, () => expect.closeTo(1, 9)));
});

describe('junac', () => {
  test('a member braced in the plane of bending has no amplification', () => {
    expect(run(junac, { forces: { N: '-40 kN', My: '2 kN*m' } }).of('combined').utilisation).toBeCloseTo(
      2 / 8 + 3 / 10,
    );
  });

  test('a grade of another code is refused with the groups', () => {
    expect(() => run(junac, { material: 'C24', forces: { V: '1 kN' } })).toThrow('A, B, C');
  });
});

describe('nds1986', () => {
  const bending = (fields: object) => run(nds1986, { forces: { My: '0.1 kN*m' }, ...fields }).of('bending');

  test('a distance between restraints is taken as under uniform load', () => {
    const allowed = (0.438 * 10000) / (((1.63 * 6000 + 3 * 200) * 200) / 40 ** 2);
    expect(bending({ section: '40x200 mm', lateralRestraint: '6 m' }).capacity).toBeCloseTo(allowed * W * 0.4);
    expect(bending({ section: '40x200 mm', length: { lateral: '25 m' } }).reason).toContain('C_s');
  });

  test('size and buckling do not multiply', () => {
    const Wy = (150 * 600 ** 2) / 6;
    expect(bending({ section: '150x600 mm', length: { lateral: '6 m' } }).capacity).toBeCloseTo(
      10 * (304.8 / 600) ** (1 / 9) * Wy,
    );
  });

  test('wind is 1.33, and does not act across the grain', () => {
    const result = run(nds1986, {
      section: '150x200 mm',
      service: 'wet',
      duration: '10 minutes',
      forces: { N: '-1 kN' },
      bearing: { force: '1 kN', length: '50 mm' },
    });
    expect(result.of('compression').capacity).toBeCloseTo(8 * 1.33 * 0.91 * 30000);
    expect(result.of('bearing').capacity).toBeCloseTo(3 * 0.67 * 150 * 50);
  });

  test.each([
    [undefined, 0],
    ['2 m', 0],
    ['6 m', 1],
  ])('with length.y of %s, J is %d', (y, J) => {
    const Fc = J ? (0.3 * 10000) / 30 ** 2 : 8;
    const result = run(nds1986, { length: y && { y }, forces: { N: '-20 kN', My: '2 kN*m' } });
    expect(result.of('combined').utilisation).toBeCloseTo(1 / Fc + 3 / (10 - J), 6);
  });
});

test('nbr7190-1982 only warns of a slenderness above 140', () => {
  expect(run(nbr, { length: { z: '4.5 m' }, forces: { N: '-1 kN' } })).toMatchObject({
    status: 'pass',
    warned: ['slenderness-limit', 'historical-code'],
  });
});

describe('philippines', () => {
  test.each([
    ['permanent', 0.9],
    ['impact', 1],
  ])('duration %s acts on buckling by %d', (duration, factor) => {
    const { capacity } = run(philippines, { duration, length: { z: '4 m' }, forces: { N: '-1 kN' } }).of('compression');
    expect(capacity).toBeCloseTo(((factor * 3.619 * 10000) / (12 * 40 ** 2)) * A);
  });

  test('wet service lowers compression alone, and there is no rule for combined actions', () => {
    const result = run(philippines, {
      service: 'wet',
      duration: '1 day',
      forces: { N: '-1 kN', My: '1 kN*m' },
      bearing: { force: '1 kN', length: '50 mm' },
    });
    const expected = [8 * 0.9 * A, 10 * W, 2 * 100 * 50].map((capacity) => expect.closeTo((capacity * 4) / 3));
    expect([result.checks.map(({ capacity }) => capacity), result.skipped]).toEqual([expected, ['combined']]);
  });
});

describe('ms544-1978', () => {
  test('wet timber takes the green table, and a shorter duration a warning', () => {
    const result = run(ms544, { material: 'b standard', service: 'wet', forces: { N: '-20 kN', My: '2 kN*m' } });
    expect(result.of('bending').capacity! / W).toBeCloseTo(1500 * psi, 6);
    expect(result.of('combined').utilisation).toBeCloseTo((1 + 3) / (1250 * psi), 6);
    expect(result.warned).toContain('no-duration-factor');
  });

  test('a column within the limit for its load is not checked', () => {
    expect(run(ms544, { duration: 'wind', length: { z: '6 m' }, forces: { N: '-1 kN' } }).skipped).toEqual([
      'compression',
    ]);
  });
});

describe('as1720-1988', () => {
  const post = { material: 'F11', length: { z: '3 m' }, forces: { N: '-42 kN', My: '1 kN*m' } };

  test('a column needs k12', () => {
    expect(run(as1988, post).skipped).toEqual(['compression', 'combined']);
    expect(run(as1988, { ...post, factors: { k12: 0.5 } }).of('combined').utilisation).toBeCloseTo(
      2.1 / 4.2 + 1.5 / 5.5,
      6,
    );
  });

  test('bearing needs the strength group', () => {
    const bearing = { force: '1 kN', length: '50 mm' };
    expect(run(as1988, { material: 'F11', bearing }).notChecked[0]!.message).toContain('"F11 S4"');
    expect(run(as1988, { material: 'f11 sd6', bearing }).of('bearing').capacity).toBeCloseTo(4.1 * 100 * 50);
  });

  test('wet service is warned about', () => {
    expect(run(as1988, { service: 'wet', forces: { V: '1 kN' } }).warned).toContain('wet-service');
  });
});

test.each([
  ['nbr', 39.9 / Math.sqrt(12), 1],
  ['nbr', 41 / Math.sqrt(12), 1 - 1 / (3 * (Math.PI * Math.sqrt((3 * 10000) / (8 * 8)) - 40))],
  ['nds1986', 11, 1],
  ['nds1986', 11.1, 1 - (11.1 / (0.671 * Math.sqrt(10000 / 8))) ** 4 / 3],
  ['junac', 9.9, 1],
  ['junac', 10, 1 - (10 / (0.7025 * Math.sqrt(7000 / 8))) ** 4 / 3],
] as const)('under %s a column of l/d = %f is on its side of the stocky limit', (name, overSide, factor) => {
  const column = run(checks[name], { length: { z: `${100 * overSide} mm` }, forces: { N: '-1 kN' } });
  expect(column.of('compression').capacity).toBeCloseTo(factor * 8 * A, 4);
});
