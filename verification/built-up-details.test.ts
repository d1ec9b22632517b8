import { check } from '@timbercodes/all';
import { expect, it } from 'vitest';

const checksOf = (element) =>
  check({ version: 1, code: 'ec5', elements: [{ id: 'E', service: 'dry', selfWeight: false, ...element }] }).results[0]
    .checks;

it('buckles the flange of a squat lattice between its nodes', () => {
  const checks = checksOf({
    type: 'built-up-column',
    material: 'C24',
    section: '45x220 mm',
    height: '2.4 m',
    lattice: { pattern: 'V', centres: '375 mm', angle: '45 deg', eccentricity: '0 mm' },
    loads: [{ case: 'dead', axial: '110 kN' }],
  });
  const relative = ((750 * Math.sqrt(12)) / 45 / Math.PI) * Math.sqrt(21 / 7400);
  const k = 0.5 * (1 + 0.2 * (relative - 0.3) + relative ** 2);
  const capacity = (2 * 45 * 220 * 0.6 * 21) / 1.3 / (k + Math.sqrt(k ** 2 - relative ** 2));
  const failing = checks.filter(({ status }) => status === 'fail');
  expect(failing.map(({ part }) => part)).toEqual(['flanges between nodes']);
  expect(failing[0].capacity / capacity).toBeCloseTo(1, 6);
});

it('bears a jointed beam on its web, where the flange under it is broader', () => {
  const checks = checksOf({
    type: 'jointed-beam',
    spans: ['3 m'],
    bearing: { length: '70 mm' },
    web: { material: 'C24', section: '45x195 mm' },
    bottom: { material: 'C24', section: '145x22 mm', fasteners: { spacing: '80 mm', slipModulus: '900 N/mm' } },
    loads: [{ case: 'dead', uniform: '1 kN/m' }],
  });
  expect(checks.find(({ id }) => id === 'bearing').capacity).toBeCloseTo((1.5 * 45 * 100 * 0.6 * 2.5) / 1.3, 6);
});

it('gives a nailed I column the slenderness and the fastener load of the gamma method', () => {
  const checks = checksOf({
    type: 'built-up-column',
    material: 'C24',
    section: '45x120 mm',
    height: '3 m',
    jointed: {
      web: '45x95 mm',
      flanges: 2,
      fasteners: { spacing: '100 mm', slipModulus: '900 N/mm', capacity: '1 kN' },
    },
    loads: [{ case: 'dead', axial: '20 kN' }],
  });
  const [flange, area] = [45 * 120, 2 * 45 * 120 + 45 * 95];
  const gamma = 1 / (1 + (Math.PI ** 2 * 11000 * flange * 100) / (600 * 3000 ** 2));
  const I = (2 * 120 * 45 ** 3 + 45 * 95 ** 3) / 12 + 2 * gamma * flange * 70 ** 2;
  const relative = ((3000 * Math.sqrt(area / I)) / Math.PI) * Math.sqrt(21 / 7400);
  const k = 0.5 * (1 + 0.2 * (relative - 0.3) + relative ** 2);
  const kc = 1 / (k + Math.sqrt(k ** 2 - relative ** 2));
  expect(checks.find(({ part }) => part === 'whole section').capacity).toBeCloseTo((kc * area * 0.6 * 21) / 1.3, 3);
  expect(checks.find(({ id }) => id === 'fasteners').demand).toBeCloseTo(
    ((27_000 / (60 * kc)) * gamma * flange * 70 * 100) / I,
    6,
  );
});
