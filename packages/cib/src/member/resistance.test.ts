import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, near, step } from '../../../../verification/src/results.js';
import { check } from './index.js';

const member = checkerOf(check, {
  type: 'member',
  material: 'SC24',
  section: '50x200 mm',
  service: 'dry',
  duration: 'instantaneous',
  forces: { My: '2 kN*m' },
});
const [A, Wy, Wz] = [10_000, 1e6 / 3, 250_000 / 3];
const kmod = (fields, code?) => step(member(fields, code), 'bending', 'k_mod');

describe('the basis', () => {
  it('warns only that the code is historical, and states its defaults', () => {
    const result = member({ loadSharing: true });
    expect(ids(result.warnings)).toEqual(['historical-code']);
    expect(ids(result.assumptions)).toEqual(expect.arrayContaining(['default-safety', 'no-load-sharing']));
    near(capacity(result, 'bending'), (24 / 1.4) * Wy);
  });

  it("reads each edition's words for durations and climates", () => {
    expect(['long-term', 'medium-term', 'very-short-term'].map((duration) => kmod({ duration }, 'cib:1979'))).toEqual([
      0.6, 0.6, 0.85,
    ]);
    expect(['permanent', 'long-term', 'normal'].map((duration) => kmod({ duration }, 'cib:1983'))).toEqual([
      0.55, 0.55, 0.7,
    ]);
    expect([2, 3, 'Class 3'].map((service) => kmod({ service }))).toEqual([1, 0.85, 0.85]);
    expect(() => member({ service: 'class 0' })).toThrow(/service/);
    expect(() => member({ material: 'SC48' })).toThrow(/SC30/);
    expect(() => member({ material: 'SCL30' }, 'cib:1983')).toThrow(/SC75/);
  });

  it.each([
    [{ options: { failureClass: 'less serious' } }, 1.26],
    [{ material: 'SCL30', options: { safety: 'nkb' } }, 1.4],
    [{ material: 'SCL30', options: { safety: 'nkb', factoryControl: false } }, 1.5],
    [{ options: { safety: 'nkb', factoryControl: true } }, 1.4],
    [{ options: { failureClass: 'very serious' }, factors: { gammaM: 2 } }, 2],
  ])('finds γm for %j', (fields, gamma) => near(step(member(fields), 'bending', 'gamma_m'), gamma));

  it('takes the bearing strength of 1983 from the density class, unless it is given', () => {
    const bearing = { force: '1 kN', length: '200 mm' };
    near(
      capacity(member({ bearing, options: { densityClass: 'D500' } }, 'cib:1983'), 'bearing'),
      (1.1 / 1.4) * 4.5 * 10_000,
    );
    near(
      capacity(member({ bearing, material: { fm: '24 MPa', fc90: '5 MPa' } }, 'cib:1983'), 'bearing'),
      (1.1 / 1.4) * 5 * 10_000,
    );
    const carried = { bearing, material: { basis: 'en', fm: '24 MPa', fc90: '2.5 MPa' } };
    for (const code of ['cib', 'cib:1983']) expect(ids(member(carried, code).notChecked)).toEqual(['bearing']);
  });

  it('warns of heat', () => expect(ids(member({ temperature: '60 degC' }).warnings)).toContain('temperature'));
});

describe('bending', () => {
  it('takes the depth factor of each axis in 1979 alone', () => {
    const flat = { section: '400x100 mm', forces: { Mz: '1 kN*m' }, options: { kappa: 0.2 } };
    near(step(member(flat), 'bending', 'k_depth'), 0.5 ** 0.2);
    expect(step(member(flat, 'cib:1983'), 'bending', 'k_depth')).toBe(1);
  });

  it('finds the length from the restraints, with the load on top, for one ply', () => {
    const lambda = (le, E0, ratio) => Math.sqrt((((le * 200) / 2500) * 24 * Math.sqrt(ratio)) / E0);
    near(step(member({ lateralRestraint: '2 m', plies: 3 }), 'bending', 'lambda_m'), lambda(850, 6900, 8500 / 700));
    near(
      step(member({ lateralRestraint: '2 m' }, 'cib:1983'), 'bending', 'lambda_m'),
      lambda(2450 / Math.PI, 6100, 1.4 / 0.095),
    );
    const below = { lateralRestraint: '1 m', restraintEdge: 'tension' };
    near(step(member({ ...below, span: '4 m' }), 'bending', 'l_e'), 1550);
    expect(ids(member(below).notChecked)).toEqual(['bending']);
  });

  it('takes overrides without the values that they replace', () => {
    const result = member({
      material: { fm: '10 MPa' },
      length: { lateral: '5 m' },
      factors: { kinst: 0.5, kdepth: 0.9 },
    });
    near(capacity(result, 'bending'), (0.45 * 10 * Wy) / 1.4);
  });
});

describe('columns', () => {
  const kE = (lambda) => (Math.PI ** 2 * 6900) / (23 * lambda ** 2);
  function kcol(lambda) {
    const B = 0.5 * (1 + (1 + (0.005 * lambda * 23) / 24) * kE(lambda));
    return B - Math.sqrt(B * B - kE(lambda));
  }

  it('magnifies only the moment in the plane of buckling', () => {
    const result = member({ length: { y: '3 m', z: '1 m' }, forces: { N: '-40 kN', My: '1 kN*m', Mz: '0.2 kN*m' } });
    const [n, my, mz] = [(40e3 * 1.4) / (23 * A), (1e6 * 1.4) / (24 * Wy), (0.2e6 * 1.4) / (24 * Wz)];
    const about = (lambda, m, other) => n / kcol(lambda) + m / (1 - (kcol(lambda) / kE(lambda)) * n) + other;
    near(step(result, 'combined', 'eta_y'), about(15 * Math.sqrt(12), my, mz));
    near(found(result, 'combined').utilisation, about(20 * Math.sqrt(12), mz, my));
    near(found(member({ forces: { N: '-40 kN', My: '1 kN*m' } }), 'combined').utilisation, n + my);
  });

  it('fails past a slenderness of 170, or 200 in a secondary member', () => {
    const slender = { length: { z: '2.6 m' }, forces: { N: '-1 kN' } };
    expect(found(member(slender), 'compression')).toMatchObject({
      status: 'fail',
      reason: expect.stringMatching(/180.1.*170/),
    });
    near(member(slender).utilisation, (52 * Math.sqrt(12)) / 170);
    expect(member({ ...slender, options: { secondary: true } }).status).toBe('pass');
  });

  it('stays finite once it has buckled', () => {
    const result = member({ length: { z: '2 m' }, forces: { N: '-400 kN', Mz: '0.2 kN*m' } });
    near(
      found(result, 'combined').utilisation,
      (400e3 * 1.4) / (23 * A * kcol(40 * Math.sqrt(12))) + (0.2e6 * 1.4) / (24 * Wz),
    );
    expect(found(result, 'combined').reason).toMatch(/buckles/);
    expect(ids(result.warnings)).toContain('buckled');
  });
});

describe('notches', () => {
  const notched = (notch, material = 'SC24') => member({ material, forces: { V: '2 kN' }, notch });
  const net = (he) => ((2 / 3) * 3 * 50 * he) / 1.4;

  it('reduces the strength on the supported face alone', () => {
    near(capacity(notched({ depth: '60 mm', slope: 1 }), 'shear'), 0.8 * net(140));
    near(capacity(notched({ depth: '40 mm', slope: 7 }, 'SCL30'), 'shear'), 0.72 * net(160));
    near(capacity(notched({ depth: '60 mm', face: 'opposite' }), 'shear'), net(140));
    expect(ids(notched({ depth: '60 mm' }).warnings)).toContain('notch-size-effect');
  });

  it('refuses more than half of solid timber, or a quarter of glulam', () => {
    expect(() => notched({ depth: '101 mm' })).toThrow(/at most 100/);
    expect(() => notched({ depth: '51 mm' }, 'SCL30')).toThrow(/at most 50/);
  });
});
