// The cells of Annexes A to C and of the rules for joints that no published example reaches.
import { expect, test } from 'vitest';
import { check } from '../index.js';
import { softwoodInStandardFire, softwoodSoftening } from './index.js';

const member = { type: 'member', material: 'C24', service: 'dry' };
const step = ({ checks }, symbol) => checks.flatMap(({ steps }) => steps).find((one) => one.symbol === symbol)?.value;

test('softwood has the thermal properties of Annex B', () => {
  const { material, furnace, cooling } = softwoodInStandardFire(112);
  const column = (curve, at, scale = 1) => curve.map((row) => Number((row[at] / scale).toFixed(6))).join(' ');
  expect(column(material.conductivity, 0)).toBe('20 200 350 500 800 1200');
  expect(column(material.conductivity, 1)).toBe('0.12 0.15 0.07 0.09 0.35 1.5');
  expect(column(material.density, 0)).toBe('20 99 99 120 120 200 250 300 350 400 600 800 1200');
  expect(column(material.density, 1)).toBe('112 112 112 100 100 100 93 76 52 38 28 26 0');
  expect(column(material.specificHeat, 1, 1000)).toBe('1.53 1.77 13.6 13.5 2.12 2 1.62 0.71 0.85 1 1.4 1.65 1.65');
  expect([furnace.convection, furnace.emissivity, cooling]).toEqual([25, 0.8, 9]);
});

test.each([
  ['tension', 0.65],
  ['compression', 0.25],
  ['shear', 0.4],
  ['modulusInTension', 0.5],
  ['modulusInCompression', 0.35],
])('softwood keeps of its %s %d at 100 °C', (property, share) =>
  expect(softwoodSoftening[property].flat()).toEqual([20, 1, 100, share, 300, 0]),
);

test('a parametric fire is checked from a width of 130 mm', () => {
  const parametric = { openingFactor: 0.1, thermalAbsorptivity: 1160, fireLoad: '100 MJ/m2' };
  const status = (b) =>
    check({
      ...member,
      section: `${b}x400 mm`,
      forces: { My: '1 kN*m' },
      fire: { time: '60 min', sides: 3, parametric },
    }).status;
  expect([status(130), status(129)]).toEqual(['pass', 'incomplete']);
});

test('a stud heated on both sides has its own stiffness', () => {
  const result = check({
    ...member,
    section: '45x145 mm',
    forces: { N: '-1 kN' },
    length: { y: '2.5 m', z: '600 mm' },
    fire: {
      time: '25 min',
      protection: { kind: 'gypsum-A', t: '12.5 mm' },
      assembly: { kind: 'wall', cavity: 'rock-fibre', bothSides: true },
    },
  });
  const charred = (1.3 * 1.756 * 1.5 * 0.65 * 4) / 145;
  expect(step(result, 'k_mod_fi_E_y')).toBeCloseTo(0.37 - 1.87 * charred, 9);
  expect(step(result, 'k_mod_fi_E_z')).toBeCloseTo(0.44 - 2.18 * charred, 9);
});

const joint = (kind, d, side, fire, more = {}) =>
  check({
    type: 'joint',
    service: 'dry',
    duration: 'medium-term',
    fastener: { kind, d: `${d} mm`, fu: '600 MPa' },
    layers: [side, 80, side].map((t) => ({ material: 'C24', t: `${t} mm` })),
    forces: { lateral: '0.1 kN' },
    fire: { time: '15 min', ...fire },
    ...more,
  });

test.each([
  ['nail', 4, 0.2],
  ['bolt', 12, 0.67],
  ['dowel', 12, 0.67],
])('a %s of %d mm keeps %d of its slip modulus', (kind, d, share) => {
  const { fire, stiffness } = joint(kind, d, 60, {});
  expect(fire.slipModulus / stiffness.Ku).toBeCloseTo(share, 9);
});

test('bolts have the simplified rating from side members of 45 mm', () => {
  const status = (side) => joint('bolt', 12, side, { method: 'simplified' }).status;
  expect([status(45), status(44)]).toEqual(['pass', 'incomplete']);
});

test('connectors decay at 0.065 a minute for 30 min, and have 15 min bare', () => {
  const ring = (fire) => joint('bolt', 12, 45, fire, { connector: { kind: 'split-ring', dc: '65 mm', he: '15 mm' } });
  expect(step(ring({ time: '30 min' }), 'eta_t')).toBeCloseTo(Math.exp(-0.065 * 30), 9);
  expect(step(ring({ time: '31 min' }), 'eta_t')).toBeUndefined();
  expect(step(ring({ method: 'simplified' }), 't_d_fi')).toBe(15);
});
