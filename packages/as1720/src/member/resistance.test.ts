import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, near, step } from '../../../../verification/src/results.js';
import { check } from './index.js';

const member = checkerOf(check, {
  type: 'member',
  material: 'F17',
  section: '45x240 mm',
  service: 'dry',
  duration: '5 seconds',
  forces: { My: '5 kN*m' },
});
const [A, Z, Zminor] = [45 * 240, (45 * 240 ** 2) / 6, (240 * 45 ** 2) / 6];
const bearing = { force: '5 kN', length: '100 mm' };

describe('the timber', () => {
  it('states its defaults, and has no warning in an ordinary job', () => {
    const result = member();
    expect(result).toMatchObject({ status: 'pass', warnings: [], notChecked: [] });
    expect(ids(result.assumptions)).toEqual(expect.arrayContaining(['default-category', 'default-seasoned']));
  });

  it.each([
    [{ material: 'MGP10', options: { seasoned: false } }, /always seasoned/],
    [{ material: 'GL13', options: { seasoned: false } }, /always seasoned/],
    [{ options: { strengthGroup: 'S3' } }, /Set options.seasoned: false/],
    [{ options: { seasoned: false, jointGroup: 'JD3' } }, /J series/],
    [{ options: { species: 'radiata pine', hardwood: true } }, /is a softwood/],
    [{ material: 'JD4' }, /joint group/],
    [{ duration: 'medium-term' }, /5 months/],
    [{ service: '2' }, /humid/],
    [{ options: { category: 4 } }, /up to 3/],
  ])('refuses %j', (fields, message) => expect(() => member(fields)).toThrow(message));

  it('never guesses a bearing strength', () => {
    expect(member({ bearing })).toMatchObject({ status: 'incomplete', notChecked: [{ id: 'bearing' }] });
    near(
      capacity(member({ bearing, options: { species: 'Blackbutt', seasoned: false } }), 'bearing'),
      0.85 * 13 * 4500,
    );
    near(capacity(member({ bearing, plies: 2, material: { fm: '30 MPa', fc90: '8 MPa' } }), 'bearing'), 0.7 * 8 * 9000);
    expect(ids(member({ bearing, options: { species: 'kwila' } }).warnings)).toEqual(['unverified-species']);
  });

  it('takes hardwood in tension from the species', () => {
    near(
      capacity(member({ forces: { N: '9 kN' }, options: { species: 'jarrah' } }), 'tension'),
      0.85 * 25 * (150 / 240) ** 0.167 * A,
    );
  });

  it('leaves unseasoned timber alone in wet and tropical service', () => {
    near(capacity(member({ service: 'wet', options: { seasoned: false, tropical: true } }), 'bending'), 0.85 * 42 * Z);
    expect(ids(member({ service: 'wet', options: { seasoned: false, partialSeasoning: true } }).warnings)).toEqual([
      'partial-seasoning-wet',
    ]);
  });

  it('gives LVL its own k4 in tension and shear, and no k9', () => {
    const material = { kind: 'lvl', fm: '48 MPa', ft0: '30 MPa', fv: '5 MPa' };
    const result = member({ material, plies: 2, service: 'wet', forces: { My: '1 kN*m', N: '1 kN', V: '1 kN' } });
    near(capacity(result, 'bending'), 0.9 * 0.7 * 48 * 2 * Z);
    near(capacity(result, 'shear'), 0.9 * 0.8 * 5 * (2 / 3) * 2 * A);
    near(capacity(result, 'tension'), 0.9 * 0.8 * 30 * (150 / 240) ** 0.167 * 2 * A);
  });

  it('takes no size factor on MGP, and warns of a breadth that its table lacks', () => {
    near(capacity(member({ material: 'MGP10', forces: { N: '9 kN' } }), 'tension'), 0.7 * 6.6 * A);
    expect(ids(member({ material: 'MGP10', section: '90x240 mm' }).warnings)).toEqual(['mgp-breadth']);
  });

  it('warns of heat', () => expect(ids(member({ temperature: '60 degC' }).warnings)).toEqual(['temperature']));
});

describe('bending', () => {
  it('shares strength only where the job says how', () => {
    const shared = { loadSharing: true, spacing: '450 mm', span: '3.6 m' };
    near(step(member(shared), 'bending', 'k_9'), 1.15);
    const bare = member({ loadSharing: true, plies: 2 });
    expect([step(bare, 'bending', 'k_9'), ids(bare.warnings)]).toEqual([1.14, ['load-sharing-ignored']]);
    expect(step(member({ ...shared, loadSharing: false, options: { nmem: 9 } }), 'bending', 'k_9')).toBe(1);
    expect(step(member({ ...shared, section: '240x45 mm' }), 'bending', 'k_9')).toBe(1);
  });

  it('buckles each ply alone', () => {
    const S1 = 1.25 * (240 / 45) * Math.sqrt(3000 / 240);
    near(
      capacity(member({ plies: 2, lateralRestraint: '3 m' }), 'bending'),
      0.85 * 1.14 * (200 / (0.98 * S1) ** 2) * 42 * 2 * Z,
    );
  });

  it('adds the two axes, with the size factor of each', () => {
    const result = member({ section: '320x400 mm', forces: { My: '100 kN*m', Mz: '50 kN*m' } });
    const Md = (b, d) => (0.85 * 42 * (300 / d) ** 0.167 * b * d * d) / 6;
    near(found(result, 'bending').utilisation, 100e6 / Md(320, 400) + 50e6 / Md(400, 320));
    near(capacity(result, 'bending'), Md(320, 400));
  });

  it('takes overrides without the values that they replace', () => {
    const factors = { phi: 1, k1: 0.9, k4: 0.8, k6: 0.7, k9: 1.1, k12: 0.5 };
    const result = member({ material: { fm: '10 MPa' }, length: { lateral: '5 m' }, factors });
    near(capacity(result, 'bending'), 0.9 * 0.8 * 0.7 * 1.1 * 0.5 * 10 * Z);
    expect(result.warnings).toEqual([]);
  });
});

describe('axial force', () => {
  const squash = 0.85 * 34 * A;
  const k12 = (S) => (1.08 * S > 20 ? 200 / (1.08 * S) ** 2 : Math.min(1, 1.5 - 0.05 * 1.08 * S));
  const [Mx, My] = [0.85 * 42 * Z, 0.85 * 42 * Zminor];

  it('lets a column with one edge held twist', () => {
    const held = { forces: { N: '-9 kN' }, options: { oneEdgeHeld: true } };
    near(capacity(member(held), 'compression'), squash * k12((3.5 * 240) / 45));
    near(capacity(member({ ...held, length: { z: '600 mm' } }), 'compression'), squash * k12(600 / 45));
    near(capacity(member({ ...held, length: { z: '6 m' } }), 'compression'), squash * k12((3.5 * 240) / 45));
  });

  it('squares the minor moment with buckling about the major axis', () => {
    const forces = { N: '-40 kN', Mz: '1 kN*m' };
    near(
      found(member({ forces, length: { y: '7 m' } }), 'combined').utilisation,
      (1e6 / My) ** 2 + 40e3 / (squash * k12(7000 / 240)),
    );
    near(
      found(member({ forces, length: { z: '1 m' } }), 'combined').utilisation,
      1e6 / My + 40e3 / (squash * k12(1000 / 45)),
    );
  });

  it.each(['-40 kN', '40 kN'])('gives the same for a section turned on its side, under %s', (N) => {
    const upright = member({
      length: { y: '4 m', z: '1 m', lateral: '3 m' },
      forces: { N, My: '3 kN*m', Mz: '0.4 kN*m' },
    });
    const turned = member({
      section: '240x45 mm',
      length: { z: '4 m', y: '1 m', lateral: '3 m' },
      forces: { N, Mz: '3 kN*m', My: '0.4 kN*m' },
    });
    expect(turned.checks).toHaveLength(3);
    for (const { id, utilisation } of turned.checks) near(utilisation, found(upright, id).utilisation);
  });

  it('checks both edges of a tie that bends', () => {
    const Nd = 0.85 * 22 * (150 / 240) ** 0.167 * A;
    const k = 200 / (0.98 * 1.25 * (240 / 45) * Math.sqrt(4000 / 240)) ** 2;
    const slender = member({ length: { lateral: '4 m' }, forces: { N: '5 kN', My: '3 kN*m', Mz: '0.2 kN*m' } });
    near(found(slender, 'combined').utilisation, (3e6 - 40 * 5e3) / (k * Mx) + 0.2e6 / My);
    expect(ids(slender.warnings)).toEqual(['unverified-biaxial-tension']);
    near(found(member({ forces: { N: '50 kN', Mz: '1 kN*m' } }), 'combined').utilisation, 1e6 / My + 50e3 / Nd);
  });
});

describe('notches', () => {
  const notched = (notch, fields?) =>
    member({ forces: { V: '2 kN' }, notch, options: { strengthGroup: 'SD3' }, ...fields });

  it('limits the stress at the corner by the shear strength at joints', () => {
    const result = notched({ depth: '60 mm', x: '90 mm', slope: 2 });
    const stress = (6 * 2000 * 90) / (45 * 180 ** 2) + (6 * 2000) / (45 * 180);
    near(found(result, 'shear').utilisation, stress / ((0.85 * 9 * 7.3) / 240 ** 0.33));
    expect(ids(result.warnings)).toEqual(['unverified-notch']);
  });

  it('counts the net section alone where the notch closes, in bending too', () => {
    near(capacity(notched({ depth: '60 mm', face: 'opposite' }), 'shear'), 0.85 * 3.6 * (2 / 3) * 45 * 180);
    const long = found(notched({ depth: '120 mm', face: 'opposite', x: '1 m' }, { forces: { V: '5 kN' } }), 'shear');
    near(long.utilisation, 5e6 / ((0.85 * 42 * 45 * 120 ** 2) / 6));
    expect(long.reason).toMatch(/bending/);
  });

  it('needs x and the strength group, and refuses more than half the depth', () => {
    expect(ids(notched({ depth: '60 mm' }).notChecked)).toEqual(['shear']);
    expect(ids(notched({ depth: '60 mm', x: '50 mm' }, { options: {} }).notChecked)).toEqual(['shear']);
    expect(() => notched({ depth: '121 mm', x: '50 mm' })).toThrow(/at most 120/);
  });
});
