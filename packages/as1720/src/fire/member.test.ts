import { expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';
import { charringRate } from './index.js';

const material = { kind: 'hardwood', fm: '42 MPa', fv: '3.6 MPa', E: '14000 MPa', densityMean: '900 kg/m3' };
const piece = { material, section: '150x300 mm', service: 'wet', factors: { phi: 0.85 } };
const rate = 0.4 + (280 / 900) ** 2;

function run(fire, element = {}) {
  const result = check({
    type: 'member',
    forces: { My: '12 kN*m' },
    ...piece,
    ...element,
    fire: { time: '60 min', sides: 3, ...fire },
  });
  result.checks.forEach(replay);
  return result;
}

test.each([
  ['Victorian ash', 650, 0.59],
  ['jarrah', 800, 0.52],
  ['spotted gum', 1100, 0.46],
])('%s chars at its listed rate', (_, density, listed) => expect(charringRate(density).value).toBeCloseTo(listed, 2));

test('the heated layer goes by the edition, and counts from the start', () => {
  expect(run({ time: '5 min' }).fire.depths.left.lost).toBeCloseTo(5 * rate + 7.5, 9);
  const later = run({}, { options: { edition: 2019 } });
  expect(later.fire.depths.left.lost).toBeCloseTo(60 * rate + 7, 9);
  expect(later.warnings.map(({ id }) => id)).toEqual(['fire-unverified']);
});

test('the density is that of the seasoned species, and a grade alone does not give it', () => {
  const grade = { material: 'F17', options: { species: 'blackbutt', seasoned: false } };
  expect(run({}, grade).fire.depths.left.char).toBeCloseTo(60 * rate, 9);
  expect(run({}, { material: 'F17' }).notChecked[0].message).toMatch(/options.species or fire.charRate/);
  expect(run({ charRate: '0.5 mm/min' }, { material: 'F17' }).fire.depths.left.char).toBe(30);
});

test('a piece under 75 mm and a parametric fire are not checked', () => {
  expect(run({}, { section: '70x300 mm' }).notChecked[0].message).toMatch(/75 mm/);
  expect(run({ parametric: { openingFactor: 0.06, thermalAbsorptivity: 1160, fireLoad: '150 MJ/m2' } }).status).toBe(
    'incomplete',
  );
});

test('a beam carries G + 0.4 Q for five hours', () => {
  const loads = ['dead', 'floor', 'snow'].map((name) => ({ case: name, uniform: '2 kN/m' }));
  const beam = { type: 'beam', ...piece, spans: ['4 m'], selfWeight: false, lateralRestraint: 'continuous', loads };
  const bending = check({ ...beam, fire: { time: '60 min', sides: 3 } }).checks.find(
    ({ situation }) => situation === 'fire',
  );
  const lost = 60 * rate + 7.5;
  expect(bending.demand).toBeCloseTo((2.8 * 4000 ** 2) / 8, 3);
  expect(bending.capacity).toBeCloseTo((0.85 * 0.97 * 42 * (150 - 2 * lost) * (300 - lost) ** 2) / 6, 3);
});
