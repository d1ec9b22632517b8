// Expected values are worked out here, in inches, lbf and psi.
import { expect, it } from 'vitest';
import { checkerOf, curve, demand, found, step } from '../../../../verification/src/nds-results.js';

const run = checkerOf({ material: 'DF-L No.2', section: '2x12', service: 'dry' });

it('relieves the compression edge by the tension on the gross area only', () => {
  const forces = { N: '500 lbf', My: '8000 lbf*in' };
  const result = run({
    type: 'member',
    duration: '10 years',
    length: { lateral: '400 in' },
    netArea: '10 in2',
    forces,
  });
  const CL = curve((1.2 * 580_000) / ((400 * 11.25) / 1.5 ** 2) / 900, 0.95);
  expect(found(result, 'combined').utilisation).toBeCloseTo((8000 / 31.640625 - 500 / 16.875) / (900 * CL), 9);
});

it('reports the most stressed combination of a beam that breaks a limit', () => {
  const loads = [
    { case: 'dead', uniform: '5 plf' },
    { case: 'floor', uniform: '20 plf' },
  ];
  const result = run({ type: 'beam', spans: ['10 ft'], selfWeight: false, notch: { depth: '4.5 in' }, loads });
  expect(found(result, 'shear').utilisation).toBeCloseTo(4.5 / (11.25 / 4), 9);
  expect(demand(result, 'shear')).toBeCloseTo(125, 6);
});

it.each([
  ['bending', 0.8],
  ['tension', 0.8],
  ['shear', 0.875],
  ['bearing', 0.53],
])('reduces wet glulam in %s by %f', (id, factor) => {
  const glulam = { type: 'member', material: '24F-V4 DF', section: '5.125x12 in', duration: '10 years' };
  const loaded = { forces: { N: '1 kip', My: '1000 lbf*ft', V: '1 kip' }, bearing: { force: '1 kip', length: '4 in' } };
  expect(step(run({ ...glulam, ...loaded, service: 'wet' }), id, 'C_M')).toBe(factor);
});
