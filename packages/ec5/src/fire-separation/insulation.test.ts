import { expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';

const layer = (kind, t, joints = undefined) => ({ kind, t: `${t} mm`, joints });
const [gypsum, plywood] = [layer('gypsum-A', 12.5), layer('plywood', 12)];
const empty = { fill: 'void', depth: '95 mm' };
const rock = { fill: 'rock-fibre', depth: '120 mm', density: '38 kg/m3' };
const glass = { fill: 'glass-fibre', depth: '100 mm', density: '20 kg/m3' };
const wall = (more) =>
  check(
    { type: 'fire-separation', kind: 'wall', time: '30 min', exposed: [gypsum], cavity: empty, ...more },
    { exhibits: true },
  );

test.each([
  ['a void', {}, 17.5 * 0.8 + 5 + 17.5 * 0.7],
  ['a floor', { kind: 'floor', unexposed: [layer('particleboard', 22)] }, 17.5 * 0.64 + 5 + 24.2 * 0.6],
  ['rock fibre', { cavity: rock }, 17.5 * 0.79 + 0.2 * 120 * 1.05 + 17.5 * 2.7],
  ['glass fibre', { cavity: glass }, 17.5 * 0.79 + 10 + 17.5 * 0.705],
  ['panelling', { cavity: glass, unexposed: [layer('wood-panelling', 17)] }, 17.5 * 0.79 + 10 + 8.5 * 0.56],
  ['open joints', { exposed: [layer('plywood', 12, 'lap')] }, 11.4 * 0.3 * (0.8 + 0.6) + 5],
  ['gypsum on plywood', { exposed: [gypsum, plywood], cavity: rock }, 17.5 + 11.4 * 0.8 + 25.2 + 11.4 + 17.5 * 1.2],
])('the layers add up with %s', (_, more, minutes) => {
  const {
    checks: [insulation],
    warnings,
  } = wall(more);
  replay(insulation);
  expect(insulation).toMatchObject({
    situation: 'fire',
    demand: 30,
    capacity: expect.closeTo(minutes, 9),
    timeToFailure: Math.min(60, insulation.capacity),
  });
  expect(warnings.map(({ id }) => id)).toEqual(['fire-unverified']);
});

test.each([
  [{ time: '90 min' }, /more than 60 min/],
  [{ unexposed: [gypsum, gypsum] }, /one board on each side/],
  [{ exposed: [layer('gypsum-F', 20)] }, /9 to 15 mm/],
  [{ exposed: [gypsum, layer('gypsum-A', 6)] }, /under 8 mm/],
  [{ exposed: [gypsum, gypsum], cavity: glass }, /glass-fibre/],
  [{ cavity: { ...empty, depth: '300 mm' } }, /45 to 200 mm/],
  [{ cavity: { ...rock, density: '20 kg/m3' } }, /under 26 kg/],
])('%j is not checked', (more, message) => {
  const { status, notChecked } = wall(more);
  expect(status).toBe('incomplete');
  expect(notChecked[0].message).toMatch(message);
});

test('a joint that the board cannot have is refused', () => {
  expect(() => wall({ exposed: [layer('gypsum-A', 12.5, 'tongue')] })).toThrow(/exposed\[0\].joints/);
});
