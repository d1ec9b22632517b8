import { expect, it } from 'vitest';
import { capacity, checkerOf, found, near, step } from '../../../../verification/src/results.js';
import { check } from '../beam/index.js';

const dead = { case: 'dead', uniform: '1 kN/m' };
const load = (name, size) => ({ case: name, uniform: `${size} kN/m` });
const beam = checkerOf(check, {
  type: 'beam',
  material: 'SC30',
  section: '100x200 mm',
  service: 'dry',
  spans: ['4 m'],
  lateralRestraint: 'continuous',
  restraintEdge: 'both',
  selfWeight: false,
  loads: [dead],
});
const W = (100 * 200 ** 2) / 6;

it.each([
  ['cib', [load('storage', 2)], {}, 1.35 + 3, 0.6 / 1.4],
  ['cib:1983', [load('storage', 2)], {}, 1.35 + 3, 0.55 / 1.4],
  ['cib', [load('floor', 1), load('snow', 2), load('wind', 5)], {}, 1.35 + 1.5 * (5 + 0.7 + 1), 0.85 / 1.4],
  ['cib', [load('roof', 1), load('snow', 3)], {}, 1.35 + 4.5, 0.7 / 1.4],
  ['cib', [load('floor', 1), load('wind', -6)], {}, 9 - 1, 0.85 / 1.4],
  ['cib', [load('wind', -6)], { safety: 'nkb' }, 7.8 - 0.8, 0.85 / 1.5],
])('finds the worst combination under %s of %j', (code, loads, options, design, factor) => {
  const bending = found(beam({ loads: [dead, ...loads], options }, code), 'bending');
  near(bending.demand, design * 2e6);
  near(bending.capacity, factor * 30 * W);
});

it("takes a case's own duration and combination factor", () => {
  const loads = [dead, load('floor', 1), load('gust', 9)];
  const loadCases = { gust: { type: 'wind', duration: 'instantaneous' }, floor: { psi0: 0.3 } };
  const result = beam({ loads, loadCases, service: 'wet' });
  near(found(result, 'bending').utilisation, ((1.35 + 1.5 * 9.3) * 2e6) / ((0.85 * 30 * W) / 1.4));
  near(found(result, 'deflection').demand, ((1 / 0.4 + 9.3 / 0.7) * 5 * 4000 ** 4) / (384 * 10_000 * W * 100));
  near(
    capacity(beam({ loads, loadCases, combinations: [{ cases: { dead: 1, floor: 1, gust: 1 } }] }), 'bending'),
    (30 * W) / 1.4,
  );
});

it('takes the limit on deflection from a map', () => {
  near(capacity(beam({ options: { deflectionLimits: { fin: 250 } } }), 'deflection'), 16);
});

it('buckles over the whole span where the free edge is in compression', () => {
  const thin = { section: '45x200 mm', restraintEdge: 'top' };
  near(step(beam({ ...thin, spans: ['3 m', '4 m'] }), 'bending', 'l_e'), 0.35 * 4000 + 150);
  near(step(beam({ ...thin, loads: [load('wind', -1)] }), 'bending', 'l_e'), 0.35 * 4000 + 150);
  const central = { ...thin, lateralRestraint: undefined, loads: [{ case: 'floor', point: '1 kN', at: '2 m' }] };
  near(step(beam(central), 'bending', 'l_e'), 0.3 * 4000 + 150);
  near(step(beam({ ...central, selfWeight: true }), 'bending', 'l_e'), 0.35 * 4000 + 150);
});

it.each([
  ['cib', { material: 'SCL47' }, 537.6],
  ['cib:1983', { material: 'SC38' }, 1048.32],
  ['cib', { options: { densityClass: 'D500' } }, 672],
  ['cib', { material: { kind: 'hardwood', fm: '30 MPa', fv: '3 MPa', E: '9 GPa' } }, 1048.32],
  ['cib', { material: { fm: '30 MPa', fv: '3 MPa', E: '9 GPa', densityMean: '450 kg/m3' } }, 450],
])('weighs under %s %j', (code, fields, density) => {
  near(
    found(beam({ ...fields, selfWeight: true }, code), 'shear').demand,
    1.35 * (1 + density * 9.81e-9 * 20_000) * 2000,
  );
});

it('relieves the shear of a point load beside a support, by each edition', () => {
  const beside = { loads: [{ case: 'dead', point: '10 kN', at: '100 mm' }], options: { reduceShear: true } };
  near(found(beam(beside), 'shear').demand, 1.35 * 250);
  near(found(beam(beside, 'cib:1983'), 'shear').demand, 1.35 * 9750 * 0.25);
});

it('takes limits on deflection from span/10', () => {
  near(capacity(beam({ options: { deflectionLimits: 10 } }), 'deflection'), 400);
  near(capacity(beam({ options: { deflectionLimits: { fin: 10 } } }), 'deflection'), 400);
  expect(() => beam({ options: { deflectionLimits: 9 } })).toThrow(/deflectionLimits/);
});
