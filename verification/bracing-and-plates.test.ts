import { check } from '@timbercodes/all';
import { reeceValues } from '@timbercodes/analysis/trusses';
import { describe, expect, it } from 'vitest';

const run = (element, code = 'ec5') =>
  check({ version: 1, code, elements: [{ id: 'E', ...element }] }, { exhibits: true }).results[0];
const near = (value, wanted) => expect(value / wanted).toBeCloseTo(1, 6);
const ids = (notes) => notes.map(({ id }) => id);

describe('bracing', () => {
  const system = { span: '5 m', members: 8 };
  const rafters = {
    type: 'bracing',
    timber: 'solid',
    forces: { compression: '12 kN' },
    supports: { spacing: '400 mm', bays: 3 },
    system,
  };

  it.each([
    ['ec5', {}, [4, 50, 30]],
    ['ec5:uk', {}, [4, 60, 40]],
    ['ec5:uk', { system: { ...system, spacing: '600 mm' } }, [4, 60, 50]],
    ['ec5:uk', { timber: 'glulam' }, [4, 100, 40]],
    ['ec5:fi', {}, [3, 50, 50]],
    ['ec5:fi', { timber: 'lvl', supports: { spacing: '400 mm' } }, [4, 80, 50]],
  ])('takes the factors of %s with %j', (code, fields, [ks, kf, kf3]) => {
    const { required, warnings } = run({ ...rafters, ...fields }, code);
    near(required.stiffness, ks * 30);
    near(required.force, 12_000 / kf);
    near(required.load, (8 * 12_000) / (kf3 * 5000));
    expect(warnings).toEqual([]);
  });

  it('warns under an annex whose factors are not held', () =>
    expect(ids(run(rafters, 'ec5:de').warnings)).toContain('annex-value-unknown'));

  it('stands beside the other annexes, Winter and Burgess', () => {
    const [supports, whole] = run(rafters).exhibits.map(
      ({ rows }) =>
        (name) =>
          rows.find(([rule]) => rule.includes(name)),
    );
    near(supports('United Kingdom (unverified)')[2], 200);
    near(supports('Winter')[1], 2 * 3 * 30);
    near(whole('Finland')[2], 96_000 / 50);
    near(whole('Burgess')[2], 2 * Math.PI * (0.005 / Math.sqrt(3) + 0.002) * 96_000);
  });
});

describe('a wall by method A', () => {
  const face = { t: '9 mm', fastenerCapacity: '400 N', fastenerSpacing: '100 mm' };
  const weaker = { ...face, fastenerCapacity: '200 N' };
  const wall = {
    type: 'wall',
    height: '2.4 m',
    panels: ['1.2 m', '0.9 m', '0.5 m'],
    studSpacing: '555 mm',
    forces: { racking: '5 kN' },
  };

  it.each([
    [{ sheathing: [face] }, 400],
    [{ sheathing: [face, face] }, 800],
    [{ sheathing: [weaker, face] }, 500],
    [{ sheathing: [weaker, face], similarSlip: true }, 550],
  ])('adds its faces: %#', (fields, fasteners) =>
    near(run({ ...wall, ...fields }).checks[0].capacity, (1.2 * fasteners * (1200 + 900 * 0.75)) / 100),
  );

  it('doubts a fastener of 400 kN', () =>
    expect(ids(run({ ...wall, sheathing: [{ ...face, fastenerCapacity: '400 kN' }] }).warnings)).toEqual([
      'implausible-value',
    ]));
});

describe('a nail plate', () => {
  const steel = { ft0: '150 N/mm', fc0: '70 N/mm', fv0: '60 N/mm', ft90: '80 N/mm', fc90: '55 N/mm', fv90: '40 N/mm' };
  const plate = {
    fa00: '2.8 MPa',
    fa9090: '1.6 MPa',
    k1: -0.01,
    k2: 0,
    alpha0: '30 deg',
    ...steel,
    gamma0: '0 deg',
    kv: 0.8,
  };
  const joint = (alpha) => ({
    type: 'nail-plate',
    service: 'dry',
    duration: 'medium-term',
    plate,
    anchorages: [{ area: '5000 mm2', height: '60 mm', F: '8 kN', alpha, beta: '0 deg' }],
    lines: [{ length: '100 mm', gamma: '0 deg', F: '8 kN', alpha }],
  });

  it.each([
    ['ec5', '90 deg', 1.25, 1.25, 80],
    ['ec5', '270 deg', 1.25, 1.25, 55],
    ['ec5:uk', '90 deg', 1.3, 1.15, 80],
    ['ec5:it', '90 deg', 1.5, 1.5, 80],
  ])('under %s at %s to its axis', (code, alpha, ofTeeth, ofSteel, strength) => {
    const { checks, assumptions } = run(joint(alpha), code);
    near(checks[0].utilisation, ((4000 * ofTeeth) / (5000 * 0.8 * 2.5)) ** 2);
    near(checks[1].utilisation, ((4000 * ofSteel) / (100 * strength)) ** 2);
    expect(ids(assumptions).includes('plate-gamma')).toBe(code === 'ec5:it');
  });
});

it("has the values of Reece's two examples, and none that he did not fit", () => {
  expect(reeceValues('rafter', 'M75', '38x100')).toMatchObject({ E: 6700, fp: 13.75, pp: 14.85, m: 0.5676, C: 0.7078 });
  expect(reeceValues('tie', 'M75', '50x100')).toMatchObject({ pp: 9.625, m: 0.8761, C: 0.1942 });
  expect(() => reeceValues('tie', 'M75', '38x150')).toThrow('38x125');
});
