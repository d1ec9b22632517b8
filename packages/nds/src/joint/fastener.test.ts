import { expect, it } from 'vitest';
import { checkerOf, step } from '../../../../verification/src/nds-results.js';

const layer = { material: 'DF-L No.2', t: '3.5 in', angle: '0 deg' };
const run = checkerOf({
  type: 'joint',
  service: 'dry',
  duration: '10 years',
  layers: [layer, layer],
  forces: { lateral: '100 lbf' },
});

it.each([
  [0.142, 100_000, 90_000],
  [0.177, 90_000, 80_000],
  [0.236, 80_000, 70_000],
  [0.273, 70_000, 60_000],
  [0.344, 60_000, 45_000],
])('takes F_yb of Table I1 up to %f in as %i psi, and above it as %i', (D, upTo, above) => {
  const strength = (d) => step(run({ fastener: { kind: 'nail', d: `${d} in` } }), 'lateral', 'F_yb');
  expect([strength(D), strength(D + 0.001)]).toEqual([expect.closeTo(upTo, 2), expect.closeTo(above, 2)]);
});
