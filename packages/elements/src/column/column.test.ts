import { check } from '@timbercodes/all';
import { describe, expect, it } from 'vitest';

const piece = {
  material: { ec5: 'C24', nds: 'DF-L No.2', as1720: 'F17', cib: 'SC24' },
  section: '90x140 mm',
  service: 'dry',
};
const post = { ...piece, id: 'C', type: 'column', height: '3 m', selfWeight: false };
const results = (code, ...elements) => check({ version: 1, code, elements }, { exhibits: true }).results;
const run = (fields, ...others) => results('ec5', { ...post, ...fields }, ...others)[0];
const found = (result, id) => result.checks.find((one) => one.id === id);
const near = (value, wanted) => expect(value / wanted).toBeCloseTo(1, 6);

describe('a column', () => {
  it('under a central load has one check, which rests on the Perry curve of EN 1995-1-1 6.3.2', () => {
    const { checks, warnings } = run({ loads: [{ case: 'dead', axial: '10 kN' }] });
    const slenderness = ((3000 * Math.sqrt(12)) / 90 / Math.PI) * Math.sqrt(21 / 7400);
    const k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness ** 2);
    expect([checks.map(({ id }) => id), warnings]).toEqual([['compression'], []]);
    near(checks[0].demand, 13_500);
    near(checks[0].capacity, (((0.6 * 21) / 1.3) * 90 * 140) / (k + Math.sqrt(k * k - slenderness ** 2)));
  });

  it('can twist about one edge that is held all along, by AS 1720.1 3.3.2.2', () => {
    const stud = { ...post, section: '45x190 mm', height: '1 m', lateralRestraint: 'continuous' };
    const capacity = (fields) =>
      results('as1720', { ...stud, ...fields, loads: [{ case: 'dead', axial: '10 kN' }] })[0].checks[0].capacity;
    near(capacity({}) / capacity({ restraintEdge: 'both' }), 1.5 - (0.05 * 1.08 * 3.5 * 190) / 45);
  });

  it.each([
    ['ec5', 'permanent'],
    ['nds', 'permanent'],
    ['as1720', '50+ years'],
    ['cib', 'permanent'],
  ])('is a member under its design forces in %s', (code, duration) => {
    const length = { y: '3 m', z: '3 m', lateral: '3 m' };
    const loads = [{ case: 'dead', axial: '10 kN', eccentricity: { h: '30 mm', b: '10 mm' } }];
    const forces = { N: '-12 kN', My: '0.36 kN*m', Mz: '0.12 kN*m' };
    const [column, member] = results(
      code,
      { ...post, length, loads, combinations: [{ cases: { dead: 1.2 } }] },
      { ...piece, id: 'M', type: 'member', span: '3 m', duration, length, forces },
    );
    for (const id of ['compression', 'bending', 'combined'])
      near(found(column, id).utilisation, found(member, id).utilisation);
  });

  it('adds the moment of an eccentric load to that of wind on the front', () => {
    const loads = [
      { case: 'dead', axial: '10 kN', eccentricity: '30 mm' },
      { case: 'wind', uniform: '1 kN/m' },
    ];
    const result = run({ loads, combinations: [{ cases: { dead: 1, wind: 1 } }] });
    // wL²/8 + M/2 + M²/(2wL²)
    near(found(result, 'bending').demand, 1_125_000 + 150_000 + 5000);
    near(found(result, 'shear').demand, 1500 + 100);
    expect(found(result, 'deflection').demand).toBeGreaterThan(0);
  });

  it('bends when one of two balanced floor loads is absent', () => {
    const result = run({
      loads: ['50 mm', '-50 mm'].map((eccentricity) => ({ case: 'floor', axial: '10 kN', eccentricity })),
    });
    near(found(result, 'compression').demand, 30_000);
    near(found(result, 'bending').demand, 15_000 * 50);
  });

  it('adds the shears of two planes as vectors', () => {
    const loads = [
      { case: 'wind', uniform: '0.4 kN/m' },
      { case: 'wind', uniform: '0.3 kN/m', across: 'b' },
    ];
    near(found(run({ loads }), 'shear').demand, 1.5 * 0.5 * 1500);
  });

  it('is in tension under uplift, and must be held down', () => {
    const result = run({
      loads: [
        { case: 'dead', axial: '2 kN' },
        { case: 'wind', axial: '-4 kN' },
      ],
    });
    near(found(result, 'tension').demand, 4000);
    near(result.reactions[0].uplift, 4000);
    expect(result.warnings.map(({ id }) => id)).toEqual(['uplift']);
  });

  it('carries joists that stand closer than itself, and its own weight', () => {
    const joist = {
      ...piece,
      id: 'J',
      type: 'beam',
      spans: ['2 m'],
      spacing: '400 mm',
      selfWeight: false,
      loads: [{ case: 'dead', uniform: '1 kN/m' }],
    };
    const { reactions } = run({ spacing: '600 mm', selfWeight: true, loads: [{ reaction: 'J' }] }, joist);
    near(reactions[0].cases.dead.max, 1500 + 420e-9 * 9.81 * 90 * 140 * 3000);
  });

  it('with no restraint between its ends is as strong under a load on its back as on its front', () => {
    // AS 1720.1 Eq. 3.2(4) for F17 with rho_b = 0.98, under 0.85 * 1.0 * 42 MPa
    const k12 = 1.5 - 0.05 * 0.98 * 1.25 * (190 / 45) * Math.sqrt(2000 / 190);
    for (const uniform of ['1 kN/m', '-1 kN/m']) {
      const [result] = results('as1720', {
        ...post,
        section: '45x190 mm',
        height: '2 m',
        loads: [{ case: 'wind', uniform }],
      });
      near(found(result, 'bending').capacity, (0.85 * 42 * k12 * 45 * 190 ** 2) / 6);
    }
  });

  it.each([
    ['front', '1 kN/m', undefined],
    ['front', '-1 kN/m', 3000],
    ['back', '1 kN/m', 3000],
    ['back', '-1 kN/m', undefined],
    ['both', '-1 kN/m', undefined],
  ])('held all along its %s, under %s, is free to tip over %s mm', (restraintEdge, uniform, free) => {
    const loads = [{ case: 'wind', uniform }];
    const result = run({ section: '45x190 mm', lateralRestraint: 'continuous', restraintEdge, loads });
    const kcrit = free ? 1.56 - 0.75 * Math.sqrt((24 * 190 * (free + 380)) / (0.78 * 45 ** 2 * 7400)) : 1;
    near(found(result, 'bending').capacity, (((kcrit * 0.9 * 24) / 1.3) * 45 * 190 ** 2) / 6);
  });

  it('warns that its moments are not those of a column that sways', () => {
    const warned = (length, across) =>
      run({ length, loads: [{ case: 'wind', uniform: '0.2 kN/m', across }] }).warnings.map(({ id }) => id);
    expect([warned({ y: '6 m' }, 'h'), warned({ z: '4 m' }, 'b')]).toEqual([['sway-moments'], ['sway-moments']]);
    expect([warned({ y: '6 m' }, 'b'), warned({ y: '3 m' }, 'h')]).toEqual([[], []]);
  });

  it('says that a laminated product loaded across its breadth keeps the values for its depth', () => {
    const loads = [{ case: 'wind', uniform: '0.2 kN/m', across: 'b' }];
    const remark = expect.objectContaining({ id: 'flatwise-values' });
    expect(run({ material: 'LVL-S', loads }).warnings).toContainEqual(remark);
    expect(run({ material: 'GL24h', loads }).assumptions).toContainEqual(remark);
  });

  it('pushes sideways on what carries it when its load is off centre', () => {
    const warned = (eccentricity) => {
      const upper = { ...post, id: 'U', loads: [{ case: 'dead', axial: '10 kN', eccentricity }] };
      return run({ loads: [{ reaction: 'U' }] }, upper).warnings.map(({ id }) => id);
    };
    expect([warned('30 mm'), warned('0 mm')]).toEqual([['thrust-not-carried'], []]);
  });

  it('refuses a place for a load on its top', () => {
    expect(() => run({ loads: [{ case: 'dead', axial: '1 kN', at: '1 m' }] })).toThrow(
      /loads\[0\]\.at: belongs to a load on a face/,
    );
  });
});
