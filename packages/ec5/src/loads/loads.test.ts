// A simple span of 4 m with 1 kN/m in each case, so that a moment in kN·m is twice the sum of the factors.
import { describe, expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';

function beam(cases, code, fields = {}) {
  const loads = Object.entries(cases).map(([name, load]) => ({ case: name, uniform: `${load} kN/m` }));
  const element = {
    type: 'beam',
    material: 'C24',
    section: '100x200 mm',
    service: 'dry',
    spans: ['4 m'],
    lateralRestraint: 'continuous',
  };
  const result = check(
    { ...element, restraintEdge: 'both', selfWeight: false, shearDeformation: false, loads, ...fields },
    { code },
  );
  result.checks.forEach(replay);
  return result;
}
const find = (result, id) => result.checks.find((each) => each.id === id);
const kmod = (bending) => bending.steps.find(({ symbol }) => symbol === 'k_mod').value;

describe('the governing combination', () => {
  test.each([
    ['ec5', { dead: 1, floor: 1, snow: 1 }, {}, 1.35 + 1.5 + 1.05, 0.8],
    ['ec5', { dead: 1, roof: 2, snow: 1 }, {}, 1.35 + 3, 0.9],
    ['ec5', { dead: 1, storage: 3, floor: 0.1 }, {}, 1.35 + 4.5, 0.7],
    ['ec5', { dead: 1, wind: -4 }, {}, 6 - 1, 0.9],
    ['ec5', { dead: 1, floor: 1 }, { combination: '6.10ab' }, 0.85 * 1.35 + 1.5, 0.8],
    [
      'ec5',
      { dead: 1, floor: 1, snow: 2 },
      { psi: { floor: { psi0: 1 } }, loadDuration: { floor: 'short-term' } },
      1.35 + 1.5 + 3,
      0.9,
    ],
    ['ec5:uk', { dead: 1, floor: 1 }, { combination: '6.10ab' }, 0.925 * 1.35 + 1.5, 0.8],
    ['ec5:uk', { dead: 1, snow: 3, wind: 3 }, {}, 1.35 + 4.5 + 2.25, 1.1],
    ['ec5:de', { dead: 1, wind: 3 }, {}, 1.35 + 4.5, 1],
    ['ec5:se', { dead: 1, snow: 2 }, { consequenceClass: 2 }, 0.91 * (0.89 * 1.35 + 3), 0.8],
    ['ec5:se', { dead: 1, storage: 2 }, {}, 1.35 + 3, 0.7],
    ['ec5:fi', { dead: 1, storage: 2 }, {}, 1.15 + 3, 0.7],
    ['ec5:fi', { dead: 1, wind: -4 }, {}, 6 - 0.9, 1.1],
    ['ec5:no', { dead: 1, snow: 2 }, {}, 1.2 + 3, 0.9],
    ['ec5:dk', { dead: 1, storage: 2, snow: 2 }, { consequenceClass: 3 }, 1.1 * (1 + 3 + 2.4), 0.9],
    ['ec5:dk', { dead: 1, snow: 1, wind: 4 }, {}, 1 + 6 + 0, 1.1],
    ['ec5:dk', { dead: 4, floor: 0.1 }, {}, 4.8, 0.6],
    ['ec5:nl', { dead: 1, floor: 2, snow: 0.5 }, {}, 1.2 + 3, 0.8],
    ['ec5:it', { dead: 1, floor: 1 }, {}, 1.5 + 1.5, 0.8],
    ['ec5:it', { dead: 1, floor: 1 }, { structuralCases: ['dead'] }, 1.3 + 1.5, 0.8],
    ['ec5:es', { dead: 1, wind: -4 }, {}, 6 - 0.8, 0.9],
  ])('%s %j %j', (code, cases, options, load, factor) => {
    const bending = find(beam(cases, code, { options }), 'bending');
    expect([bending.demand / 2e6, kmod(bending)]).toEqual([expect.closeTo(load, 9), expect.closeTo(factor, 9)]);
  });
});

describe('deflection', () => {
  const unit = (5 * 4000 ** 4) / (384 * 11_000 * ((100 * 200 ** 3) / 12));
  const cases = { dead: 1, floor: 2, snow: 1 };

  test.each([
    ['inst', 1 + 2 + 0.5],
    ['instQ', 2 + 0.5],
    ['fin', 1.6 + 2 * 1.18 + 0.5],
    ['quasi', (1 + 0.6) * 1.6],
    ['additional', 0.6 + 2 * 1.18 + 0.5],
  ])('%s', (criterion, load) => {
    const deflection = find(beam(cases, 'ec5', { options: { deflectionLimits: { [criterion]: 400 } } }), 'deflection');
    expect([deflection.demand / unit, deflection.capacity]).toEqual([expect.closeTo(load, 9), 10]);
  });

  test('camber comes off the net final deflection, and green timber creeps more', () => {
    const fields = { camber: '5 mm', green: true, options: { deflectionLimits: { netFin: 250 } } };
    const deflection = find(beam({ dead: 1 }, 'ec5', fields), 'deflection');
    expect(deflection).toMatchObject({ demand: expect.closeTo(2.6 * unit - 5, 9), unverified: true });
  });

  test("a map of another code's criteria leaves the defaults, and one number serves them all", () => {
    expect(
      find(beam({ dead: 1 }, 'ec5', { options: { deflectionLimits: { total: 100 } } }), 'deflection').capacity,
    ).toBe(4000 / 250);
    expect(find(beam({ dead: 1 }, 'ec5', { options: { deflectionLimits: 100 } }), 'deflection')).toMatchObject({
      capacity: 40,
      demand: expect.closeTo(1.6 * unit, 9),
    });
  });
});

test('self-weight from own values goes by 1.2 times their density', () => {
  const material = { fm: '24 MPa', fv: '4 MPa', E: '11000 MPa', density: '350 kg/m3' };
  expect(find(beam({ dead: 1 }, 'ec5', { material, selfWeight: true }), 'bending').demand / 2e6).toBeCloseTo(
    1.35 * (1 + 420 * 9.81e-3 * 0.02),
    9,
  );
});

test('a point load within the depth of a support is dropped only on request', () => {
  const loads = [
    { case: 'dead', point: '10 kN', at: '150 mm' },
    { case: 'dead', uniform: '1 kN/m' },
  ];
  expect(find(beam({}, 'ec5', { loads }), 'shear').demand).toBeCloseTo(1.35 * (2000 + 9625), 6);
  expect(find(beam({}, 'ec5', { loads, options: { reduceShear: true } }), 'shear').demand).toBeLessThan(1.35 * 2400);
});

test('a point load over an inner support leaves its bearing no spread and no k_c,90', () => {
  const loads = [{ case: 'dead', point: '10 kN', at: '4 m' }];
  const bearing = find(beam({}, 'ec5', { spans: ['4 m', '4 m'], bearing: { length: '100 mm' }, loads }), 'bearing');
  expect(bearing.capacity).toBeCloseTo(((0.6 * 2.5) / 1.3) * 100 * 100, 6);
});
