import { given } from '@timbercodes/calc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../../verification/src/arbitraries.js';
import { plasticMoment, plateModes, yieldModes } from './yield-model.js';

const dowels = fc.record({
  d: between(2, 30),
  My: between(1e3, 1e6),
  fh1: between(8, 60),
  fh2: between(8, 60),
  t1: between(10, 200),
  t2: between(10, 200),
});
const leastOf = (modes: { value: { value: number } }[]) => Math.min(...modes.map(({ value }) => value.value));

test('swapping the members of a single-shear joint changes nothing', () => {
  fc.assert(
    fc.property(dowels, (dowel) => {
      const swapped = { ...dowel, fh1: dowel.fh2, fh2: dowel.fh1, t1: dowel.t2, t2: dowel.t1 };
      expect(leastOf(yieldModes(swapped, 'single')) / leastOf(yieldModes(dowel, 'single'))).toBeCloseTo(1, 9);
    }),
  );
});

test('a clamping plate is a member that cannot be crushed', () => {
  fc.assert(
    fc.property(dowels, ({ d, My, fh2: fh, t2: t }) => {
      const rigid = yieldModes({ d, My, fh1: fh * 1e8, fh2: fh, t1: 1000, t2: t }, 'single');
      expect(leastOf(plateModes({ d, My, fh, t }, 'clamping', 'beside')) / leastOf(rigid)).toBeCloseTo(1, 3);
    }),
  );
});

test('gives NDS Table 12A for a 1/2 in bolt through two 1.5 in members of G = 0.5: 480 lbf', () => {
  const [d, t] = [0.5, 1.5].map((value) => given('l', value, 'test', { unit: 'in' }));
  const [fh, fyb] = [5600, 45_000].map((value) => given('f', value, 'test', { unit: 'psi' }));
  const modes = yieldModes({ d: d!, My: plasticMoment(fyb!, d!), fh1: fh!, fh2: fh!, t1: t!, t2: t! }, 'single');
  const { value } = modes.find(({ mechanism }) => mechanism === 'rotation')!;
  expect(value.unit).toBe('lbf');
  expect(value.value / 3.6).toBeCloseTo(480, -1);
});
