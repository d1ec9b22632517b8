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

const minutesOf = (more) => wall(more).checks[0].capacity;

test.each([
  ['WWWW', [0.7, 0.9, 0.5, 0.7], [0.7, 0.6, 1, 1.5]],
  ['GGGG', [1, 0.8, 0.8, 0.7], [1, 0.6, 0.9, 1.5]],
  ['GWWG', [1, 0.8, 0.8, 0.7], [1, 0.8, 1, 1.2]],
  ['WGGW', [1, 0.6, 0.8, 0.7], [1, 0.6, 1, 1.5]],
])('the boards %s count by %j round a void and by %j round rock fibre', (order, inVoid, inRock) => {
  const boards = [...order].map((letter, index) => layer(letter === 'G' ? 'gypsum-H' : 'fibreboard', 10 + index));
  const linings = { exposed: boards.slice(0, 2), unexposed: boards.slice(2) };
  const sum = (factors) =>
    factors.reduce((all, factor, index) => all + factor * (order[index] === 'G' ? 1.4 : 1.1) * (10 + index), 0);
  expect(minutesOf(linings)).toBeCloseTo(5 + sum(inVoid), 9);
  expect(minutesOf({ ...linings, cavity: rock })).toBeCloseTo(25.2 + sum(inRock), 9);
});

test.each([
  ['plywood', 'butt', 11.4 * 1.4 * 0.2],
  ['plywood', 'tongue', 11.4 * 1.4 * 0.4],
  ['plywood', 'double-tongue', 11.4 * 1.4 * 0.6],
  ['gypsum-A', 'filled', 16.8 * 1.5],
  ['gypsum-A', 'square', 16.8 * 1.5 * 0.2],
  ['gypsum-A', 'tapered', 16.8 * 1.5 * 0.15],
])('%s of 12 mm with %s joints keeps its share', (kind, joints, minutes) =>
  expect(minutesOf({ exposed: [layer(kind, 12, joints)] })).toBeCloseTo(5 + minutes, 9),
);

test.each([
  ['rock-fibre', 45, 26, 9 + 17.5 * 1.5],
  ['rock-fibre', 220, 80, 44 * 1.1 + 17.5 * 4.9],
  ['glass-fibre', 100, 15, 9 + 17.5 * 0.705],
  ['glass-fibre', 100, 30, 12 + 17.5 * 0.705],
])('%s of %d mm and %d kg/m3 is at an end of its tables', (fill, depth, density, minutes) =>
  expect(minutesOf({ cavity: { fill, depth: `${depth} mm`, density: `${density} kg/m3` } })).toBeCloseTo(
    17.5 * 0.79 + minutes,
    9,
  ),
);

test.each([
  ['plywood', 450],
  ['particleboard', 600],
  ['fibreboard', 600],
  ['wood-panelling', 400],
])('%s is checked from %d kg/m3', (kind, least) => {
  const count = (density) => wall({ exposed: [{ ...layer(kind, 15), density: `${density} kg/m3` }] }).checks.length;
  expect([count(least), count(least - 1)]).toEqual([1, 0]);
});
