import { expect, it } from 'vitest';
import { compareJob } from '@timbercodes/profile';
import { kinds } from './coverage.js';
import { profiles } from './index.js';

const shared = { service: 'wet', duration: '2 months', temperature: '110 degF' };
const layer = { material: 'SP No.2', t: '1.5 in', angle: '0 deg', h: '7.25 in' };
const elements = [
  {
    id: 'M',
    type: 'member',
    material: '24F-V4 DF',
    section: '5.125x18 in',
    span: '20 ft',
    forces: { N: '-5 kip', My: '5 kip*ft', V: '2 kip' },
    length: { y: '20 ft', z: '10 ft', lateral: '60 ft' },
    bearing: { force: '2 kip', length: '3 in', end: '4 in' },
    ...shared,
  },
  {
    id: 'J',
    type: 'joint',
    fastener: { kind: 'lag-screw', d: '0.5 in' },
    layers: [layer, { ...layer, t: '3.5 in' }],
    layout: { rows: 2, perRow: 3, a1: '2 in', a2: '2 in', a3t: '3 in' },
    forces: { lateral: '1 kip', axial: '1 kip' },
    ...shared,
  },
];

it('explains the whole difference between ASD and LRFD by the roles of the factors', () => {
  const { comparison = [] } = compareJob({ elements }, { profiles, kinds }, { codes: ['nds', 'nds:lrfd'] });
  const causes = (check: string) => comparison.find((entry) => entry.check === check)?.causes;
  for (const check of ['compression', 'bending', 'shear', 'bearing', 'lateral', 'withdrawal']) {
    expect(causes(check)?.other, check).toBeCloseTo(1, 9);
  }
  expect(causes('shear')?.safety).toBeCloseTo(1 / (2.88 * 0.75), 9);
  expect(causes('lateral')?.duration).toBeCloseTo(1.15 / 0.8, 9);
});
