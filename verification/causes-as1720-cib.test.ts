import { compare } from '@timbercodes/all';
import { expect, it } from 'vitest';

const duration = { as1720: '5 days', cib: 'short-term' };
const material = { as1720: 'MGP12', cib: 'SC24' };
const layer = (t, angle = 0) => ({ material, t: `${t} mm`, angle: `${angle} deg`, h: '300 mm', he: '200 mm' });
const steel = { material: 'steel', t: '8 mm' };

const member = (N) => ({
  type: 'member',
  material: { ...material, as1720: 'F17' },
  section: '70x320 mm',
  plies: 2,
  length: { y: '5 m', z: '2 m', lateral: '5 m' },
  forces: { N, My: '4 kN*m', V: '4 kN' },
  notch: { depth: '40 mm', x: '60 mm' },
  bearing: { force: '4 kN', length: '60 mm', end: '600 mm' },
  options: { strengthGroup: 'SD3' },
});

const joint = (kind, d, layers, forces = { lateral: '2 kN' }) => ({
  type: 'joint',
  fastener: { kind, d: `${d} mm`, fu: '600 MPa' },
  layers,
  layout: { rows: 2, perRow: 12, a1: '120 mm', a2: '70 mm' },
  forces,
  options: { f1: '2 MPa', f2: '5 MPa', f3: '10 MPa' },
});

it.each([
  member('-20 kN'),
  member('20 kN'),
  joint('nail', 3, [layer(20), layer(30)]),
  joint('nail', 3, [layer(20), layer(50)], { axial: '1 kN' }),
  joint('screw', 6, [steel, layer(40)]),
  joint('bolt', 12, [layer(45), layer(45, 90)]),
  joint('bolt', 12, [layer(80, 40), steel, layer(80, 40)]),
  joint('lag-screw', 10, [layer(45), layer(60)]),
])('explains all that parts the CIB code from AS 1720.1 by named causes: %#', (element) => {
  const job = { elements: [{ id: 'X', service: 'wet', duration, ...element }] };
  const { comparison } = compare(job, { codes: ['cib', 'as1720', 'cib:1983'] });
  const ratios = comparison.filter(({ check, ratio }) => ratio !== null && check !== 'combined');
  expect(ratios.length).toBeGreaterThan(1);
  for (const { check, causes } of ratios) expect([check, causes.other, 'strength' in causes]).toEqual([check, 1, true]);
});
