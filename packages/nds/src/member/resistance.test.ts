import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, curve, found, ids, step } from '../../../../verification/src/nds-results.js';

// DF-L No.2 2x6: Fb 1170, Ft 747.5 and Fc 1485 psi with C_F; A = 8.25 in2, S = 7.5625 and 2.0625 in3.
const member = checkerOf({
  type: 'member',
  material: 'DF-L No.2',
  section: '2x6',
  service: 'dry',
  duration: '10 years',
});
const FcE = (slenderness: number) => (0.822 * 580_000) / slenderness ** 2;
const FbE = (length: number) => (1.2 * 580_000 * 1.5 ** 2) / (length * 5.5);
const stresses = ({ axial = 0, strong = 0, weak = 0 }) => ({
  N: `${axial * 8.25} lbf`,
  My: `${strong * 7.5625} lbf*in`,
  Mz: `${weak * 2.0625} lbf*in`,
});

describe('lateral buckling', () => {
  const forces = stresses({ strong: 100 });

  it('finds the effective length from the restraints, or from the span where they hold the wrong edge', () => {
    expect(step(member({ forces, lateralRestraint: '4 ft' }), 'bending', 'l_e')).toBeCloseTo(1.63 * 48 + 16.5, 9);
    const hung = { forces, lateralRestraint: '4 ft', restraintEdge: 'tension' };
    expect(step(member({ ...hung, span: '10 ft' }), 'bending', 'l_e')).toBeCloseTo(1.84 * 120, 9);
    expect(member(hung).status).toBe('incomplete');
  });

  it('fails past R_B = 50, however light the load', () => {
    const result = member({ forces: stresses({ strong: 1, axial: 1 }), length: { lateral: '1500 in' } });
    for (const id of ['bending', 'combined']) {
      expect(found(result, id)).toMatchObject({ status: 'fail', reason: expect.stringMatching(/R_B/) });
      expect(found(result, id).utilisation).toBeCloseTo(Math.sqrt((1500 * 5.5) / 2.25) / 50, 9);
    }
  });

  it('lets each ply buckle alone, and a square section not at all', () => {
    const long = { forces, length: { lateral: '300 in' } };
    expect(capacity(member({ ...long, plies: 3 }), 'bending')).toBeCloseTo(
      3 * 7.5625 * 1170 * curve(FbE(300) / 1170, 0.95),
      5,
    );
    expect(step(member({ ...long, section: '4x4' }), 'bending', 'C_L')).toBe(1);
  });

  it('gives a section the same answer when it is described on its side', () => {
    const upright = member({
      forces: { N: '-500 lbf', My: '200 lbf*ft', Mz: '20 lbf*ft' },
      length: { y: '8 ft', z: '4 ft', lateral: '8 ft' },
    });
    const turned = member({
      section: { b: '5.5 in', h: '1.5 in' },
      forces: { N: '-500 lbf', Mz: '200 lbf*ft', My: '20 lbf*ft' },
      length: { z: '8 ft', y: '4 ft', lateral: '8 ft' },
    });
    expect(found(turned, 'combined').utilisation).toBeCloseTo(found(upright, 'combined').utilisation, 9);
  });
});

describe('columns', () => {
  const forces = { N: '-10 lbf' };
  const CP = (slenderness: number) => curve(FcE(slenderness) / 1485, 0.8);

  it('fails past l_e/d = 50, or 75 during construction', () => {
    expect(found(member({ forces, length: { z: '75 in' } }), 'compression').status).toBe('pass');
    const long = { forces, length: { y: '90 in', z: '90 in' } };
    expect(found(member(long), 'compression')).toMatchObject({ status: 'fail', utilisation: expect.closeTo(1.2, 9) });
    expect(member({ ...long, options: { duringConstruction: true } }).status).toBe('pass');
  });

  it('takes K_f across the plies only, and never less than the plies alone', () => {
    const built = (length, more = {}) =>
      capacity(member({ forces, plies: 2, length, ...more }), 'compression') / (1485 * 16.5);
    expect(built({ z: '90 in' }, { plyFastening: 'bolted' })).toBeCloseTo(0.75 * CP(30), 9);
    expect(built({ y: '110 in' })).toBeCloseTo(CP(20), 9);
    expect(built({ z: '15 in' })).toBeCloseTo(CP(10), 9);
  });

  it('takes more than five plies one by one', () => {
    const result = member({ forces, plies: 6, length: { z: '60 in' } });
    expect(capacity(result, 'compression')).toBeCloseTo(6 * 8.25 * 1485 * CP(40), 5);
    expect(ids(result.warnings)).toEqual(['built-up-column']);
  });

  it('derives a missing Emin from E', () => {
    const result = member({ forces, material: { fc0: '1000 psi', E: '1000000 psi' }, length: { y: '110 in' } });
    expect(step(result, 'compression', 'F_cE1')).toBeCloseTo((0.822 * 365_309) / 400, 2);
  });
});

describe('axial force with bending', () => {
  it('amplifies the weak moment for lateral buckling under the strong one', () => {
    const result = member({ forces: stresses({ strong: 400, weak: 300 }), length: { lateral: '200 in' } });
    const strong = 400 / (1170 * curve(FbE(200) / 1170, 0.95));
    expect(found(result, 'bending').utilisation).toBeCloseTo(
      strong + 300 / (1170 * 1.15 * (1 - (400 / FbE(200)) ** 2)),
      9,
    );
  });

  it('adds the weak moment to the tension edge, on the net area', () => {
    const result = member({ forces: stresses({ axial: 200, strong: 300, weak: 100 }), netArea: '6.6 in2' });
    expect(found(result, 'combined').utilisation).toBeCloseTo(250 / 747.5 + 300 / 1170 + 100 / (1170 * 1.15), 9);
  });

  it('lets the compression edge of a slender tie govern', () => {
    const result = member({ forces: stresses({ axial: 20, strong: 400 }), length: { lateral: '600 in' } });
    expect(found(result, 'combined').utilisation).toBeCloseTo(380 / (1170 * curve(FbE(600) / 1170, 0.95)), 9);
  });

  it('lets Eq. 3.9-4 govern a column that is slender sideways', () => {
    const result = member({ forces: stresses({ axial: -100, strong: 10 }), length: { z: '60 in' } });
    expect(found(result, 'combined').utilisation).toBeCloseTo(100 / FcE(40), 9);
  });

  it.each([{ y: '220 in' }, { z: '60 in' }])('fails a member that has buckled over %o', (length) => {
    const result = member({ forces: stresses({ axial: -330, strong: 50, weak: 50 }), length });
    expect(found(result, 'combined')).toMatchObject({ status: 'fail', reason: expect.stringMatching(/buckled/) });
    expect(found(result, 'combined').utilisation).toBeGreaterThan(330 / FcE(40));
  });

  it('never passes under a greater load where it fails under a lesser', () => {
    const stress = fc.integer({ min: 1, max: 700 });
    const length = fc
      .integer({ min: 10, max: 74 })
      .map((z) => ({ y: `${3 * z} in`, z: `${z} in`, lateral: `${4 * z} in` }));
    fc.assert(
      fc.property(
        stress,
        stress,
        stress,
        length,
        fc.double({ min: 1, max: 20, noNaN: true }),
        (c, b1, b2, length, k) => {
          const under = (times: number) =>
            found(
              member({ length, forces: stresses({ axial: -c * times, strong: b1 * times, weak: b2 * times }) }),
              'combined',
            );
          expect(Number.isFinite(under(k).utilisation)).toBe(true);
          if (under(1).status === 'fail') expect(under(k).status).toBe('fail');
        },
      ),
      { numRuns: 60 },
    );
  });
});

describe('notches', () => {
  const notched = (notch, fields = {}) => member({ section: '4x12', forces: { V: '10 lbf' }, notch, ...fields });

  it('counts a notch in the compression face by its reach, up to the depth left', () => {
    const whole = (2 / 3) * 180 * 3.5;
    const notch = { depth: '2 in', face: 'opposite' };
    expect(capacity(notched({ ...notch, length: '3 in' }), 'shear')).toBeCloseTo(whole * (11.25 - 6 / 9.25), 6);
    expect(capacity(notched({ ...notch, length: '30 in' }), 'shear')).toBeCloseTo(whole * 9.25, 6);
    expect(capacity(notched(notch), 'shear')).toBeCloseTo(whole * 9.25, 6);
  });

  it('reduces the shear value of notched glulam', () => {
    const result = notched({ depth: '1 in' }, { material: '24F-V4 DF', section: '5x12 in' });
    expect(capacity(result, 'shear')).toBeCloseTo(((2 / 3) * 265 * 0.72 * 5 * 11 ** 3) / 144, 6);
  });

  it.each([
    ['DF-L No.2', '3.5x11.25 in', 'supported', 11.25 / 4],
    ['24F-V4 DF', '5x12 in', 'supported', 1.2],
    ['24F-V4 DF', '5x36 in', 'supported', 3],
    ['24F-V4 DF', '5x12 in', 'opposite', 4.8],
    ['LVL 2.0E', '1.75x14 in', 'supported', 1.4],
  ])('limits %s %s, on the %s face, to %d in', (material, section, face, most) => {
    const at = (depth: number) => found(notched({ depth: `${depth} in`, face }, { material, section }), 'shear');
    expect(at(most).status).toBe('pass');
    expect(at(1.1 * most)).toMatchObject({ status: 'fail', utilisation: expect.closeTo(1.1, 9) });
  });
});
