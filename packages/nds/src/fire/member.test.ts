import { expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';

const lbf = 4.4482216152605;
const material = {
  kind: 'glulam',
  fm: '2400 psi',
  ft0: '1100 psi',
  fc0: '1600 psi',
  fv: '265 psi',
  E: '1800000 psi',
  E05: '950000 psi',
};
const glulam = {
  type: 'member',
  material,
  section: '6.75x13.5 in',
  service: 'wet',
  span: '18 ft',
  forces: { My: '10000 lbf*ft' },
};
const [b, d] = [3.15, 11.7];

function run(fire, element = {}, code = 'nds') {
  const result = check({ ...glulam, ...element, fire: { time: '60 min', sides: 3, ...fire } }, { code });
  result.checks.forEach(replay);
  return result;
}
const pounds = (element) => run({}, element).checks[0].capacity / lbf;
const inches = ({ fire }, face) => fire.depths[face].lost / 25.4;

test('strengths rise to their means, with no factor for moisture or duration', () => {
  expect(pounds({ forces: { N: '1 kip' } })).toBeCloseTo(2.85 * 1100 * b * d, 3);
  expect(pounds({ forces: { N: '-1 kip' } })).toBeCloseTo(2.58 * 1600 * b * d, 3);
  expect(pounds({ forces: { V: '1 kip' } })).toBeCloseTo((2 / 3) * 2.75 * 265 * b * d, 3);
  const notched = { forces: { V: '1 kip' }, notch: { depth: '1.3 in' } };
  expect(pounds(notched)).toBeCloseTo((2 / 3) * 2.75 * 265 * 0.72 * b * 10.4 * (10.4 / d) ** 2, 3);
});

test('C_V and C_F are those of the whole section, C_L that of the charred one', () => {
  const section = (2.85 * 2400 * b * d ** 2) / 6;
  expect(pounds({}) / 25.4 / section).toBeCloseTo(((21 / 18) * (12 / 13.5) * (5.125 / 6.75)) ** 0.1, 9);
  const ratio = (2.03 * 1.2 * 950_000 * b ** 2) / (400 * d) / (2.85 * 2400);
  const CL = (1 + ratio) / 1.9 - Math.sqrt(((1 + ratio) / 1.9) ** 2 - ratio / 0.95);
  expect(pounds({ length: { lateral: '400 in' } }) / 25.4 / section).toBeCloseTo(CL, 9);
  const timber = { material: { fm: '1350 psi' }, section: '7.5x15.5 in' };
  expect(pounds(timber) / 25.4 / ((2.85 * 1350 * 3.9 * 13.7 ** 2) / 6)).toBeCloseTo((12 / 15.5) ** (1 / 9), 9);
});

test('a charred column has no limit on its slenderness, and its plies buckle one by one', () => {
  const column = { forces: { N: '-1 kip' }, length: { z: '200 in' } };
  expect(run({}, column).status).toBe('pass');
  expect(pounds({ ...column, plies: 3, plyFastening: 'bolted' })).toBeCloseTo(3 * pounds(column), 3);
});

test('LRFD gives the same', () => expect(run({}, {}, 'nds:lrfd').checks).toEqual(run({}).checks));

test('type X board puts off the charring, other cladding is not credited, and butted decking chars at its sides', () => {
  expect(inches(run({ time: '100 min', protection: { kind: 'gypsum-X', t: '5/8 in' } }), 'left')).toBeCloseTo(1.8, 9);
  expect(inches(run({ time: '90 min', protection: { kind: 'gypsum-X', t: '1/2 in' } }), 'left')).toBeCloseTo(1.8, 9);
  expect(run({ protection: { kind: 'gypsum-A', t: '15 mm' } }).warnings.map(({ id }) => id)).toEqual([
    'protection-ignored',
  ]);
  const deck = run({ sides: undefined, decking: 'butted' });
  expect([inches(deck, 'bottom'), inches(deck, 'left')]).toEqual([expect.closeTo(1.8, 9), expect.closeTo(0.594, 9)]);
  expect(inches(run({ sides: 1, time: '120 min', lamination: '1.375 in' }), 'bottom')).toBeCloseTo(3.8, 1);
});

test('two hours are the limit', () => {
  expect(() => run({ time: '121 min' })).toThrow(/up to 120 min/);
  expect(run({}, { section: '12x24 in' }).checks[0]).toMatchObject({
    timeToFailure: 120,
    timeToFailureIsLowerBound: true,
  });
});

test('a beam keeps its whole snow load, and no wind', () => {
  const loads = ['dead', 'snow', 'wind'].map((name) => ({ case: name, uniform: '100 plf' }));
  const beam = {
    type: 'beam',
    material,
    section: glulam.section,
    service: 'dry',
    spans: ['20 ft'],
    selfWeight: false,
    loads,
  };
  const { checks } = check({ ...beam, fire: { time: '60 min', sides: 3 } }, { code: 'nds:lrfd' });
  const bending = checks.find(({ situation }) => situation === 'fire');
  expect(bending.demand / lbf / 304.8).toBeCloseTo((200 * 20 ** 2) / 8, 3);
});
