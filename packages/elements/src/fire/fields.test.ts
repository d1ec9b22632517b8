import { check } from '@timbercodes/all';
import { expect, test } from 'vitest';

const member = { type: 'member', material: 'C24', section: '140x240 mm', service: 'dry', forces: { My: '4 kN*m' } };
const run = (fire, code = 'ec5', more = {}) =>
  check({ ...member, ...more, fire: { time: '30 min', ...fire } }, { code, exhibits: true });
const protection = { kind: 'gypsum-A', t: '12.5 mm' };

test.each([
  [{ time: 30 }, /fire.time/],
  [{ time: '10 h' }, /fire.time.*at most 360 min/],
  [{ sides: 5 }, /fire.sides/],
  [{ sides: 3, faces: { left: 'bare' } }, /fire.sides: does not go with faces/],
  [{ faces: {} }, /fire.faces: names no face/],
  [{ faces: { left: { kind: 'gypsum-A' } } }, /fire.faces.left.t/],
  [{ assembly: { kind: 'wall', cavity: 'void' } }, /fire.protection: is missing/],
  [{ protection, assembly: { kind: 'floor', cavity: 'void', bothSides: true } }, /bothSides: is for walls/],
  [{ method: 'advanced', charRate: '1 mm/min' }, /fire.charRate/],
  [{ protection: { kind: 'rock-fibre', t: '45 mm' } }, /fire.protection.density/],
])('%j is refused', (fire, message) => expect(() => run(fire)).toThrow(message));

test('a code without rules for fire leaves the member unchecked', () => {
  expect(run({}, 'cib', { material: 'SC24' })).toMatchObject({
    status: 'incomplete',
    checks: [],
    notChecked: [{ id: 'fire' }],
  });
});

test('a bearing is disregarded in fire where the code allows it, and is otherwise not checked', () => {
  const bearing = { force: '5 kN', length: '100 mm' };
  const { status, assumptions } = run({}, 'ec5', { bearing });
  expect(status).toBe('pass');
  expect(assumptions.map(({ id }) => id)).toContain('fire-bearing');
  const undone = { status: 'incomplete', notChecked: [{ id: 'bearing' }] };
  expect(run({}, 'ec5', { bearing, forces: undefined })).toMatchObject(undone);
  expect(run({}, 'nds', { bearing, material: 'DF-L No.1', section: '6x14' })).toMatchObject(undone);
});

test('a long fire is warned of', () => {
  expect(run({ time: '150 min' }).warnings).toMatchObject([{ id: 'long-fire' }]);
});

test('what is remarked only at the time of failure stays out of the result', () => {
  const strut = run({}, 'ec5', { forces: { N: '-1 kN' }, length: { z: '3 m' } });
  expect(strut.checks[0].timeToFailure).toBeGreaterThan(55);
  expect(strut.warnings).toEqual([]);
  expect(run({ time: '55 min' }, 'ec5', { forces: { N: '-1 kN' }, length: { z: '3 m' } }).warnings).toMatchObject([
    { id: 'very-slender' },
  ]);
});

test('the sheet has the residual section to scale, and the char against time', () => {
  const [section, plot] = run({ sides: 3 }).exhibits;
  expect(section.marks.find(({ look }) => look === 'timber').points).toEqual([
    [31, 31],
    [109, 31],
    [109, 240],
    [31, 240],
  ]);
  expect(plot.series.map(({ points }) => points.at(-1))).toEqual([
    [30, 24],
    [30, 31],
  ]);
});

test.each(['nds', 'as1720'])('a joint in fire is not checked under %s', (code) => {
  const material = { nds: 'DF-L No.2', as1720: 'JD4' };
  const layers = [60, 100, 60].map((t) => ({ material, t: `${t} mm` }));
  const joint = {
    type: 'joint',
    service: 'dry',
    fastener: { kind: 'bolt', d: '12 mm', fyb: '310 MPa' },
    layers,
    forces: { lateral: '3 kN' },
  };
  expect(check({ ...joint, fire: { time: '30 min' } }, { code })).toMatchObject({
    status: 'incomplete',
    notChecked: [{ id: 'fire' }],
  });
});
