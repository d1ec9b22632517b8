// Built-up members and floors as jobs, against arithmetic that is written out here.
import { check } from '@timbercodes/all';
import { thinWebbedSection } from '@timbercodes/members/composite';
import { iBeamMoment } from '@timbercodes/statistics/i-beam';
import { describe, expect, test } from 'vitest';
import { readExample } from './src/examples.js';
import { replay } from './src/replay.js';
import { found, ids, near, step } from './src/results.js';

const starter =
  (name) =>
  (fields = {}, code = 'ec5') => {
    const [result] = check({
      version: 1,
      code,
      elements: [{ ...readExample(`${name}.yaml`).elements[0], ...fields }],
    }).results;
    result.checks.forEach(replay);
    return result;
  };
const of = (result, id, part) => result.checks.find((one) => one.id === id && one.part === part);
const only = (result, id, part) => ({ checks: [of(result, id, part)] });
const dead = (uniform) => ({ selfWeight: false, loads: [{ case: 'dead', uniform }] });

describe('a glued I beam', () => {
  const beam = starter('starters/webbed-beam');
  const { web } = readExample('starters/webbed-beam.yaml').elements[0];
  const flanges = (70 * (300 ** 3 - 210 ** 3) - 10 * (240 ** 3 - 210 ** 3)) / 12;
  const EI = (Ef, Ew) => Ef * flanges + (Ew * 10 * 240 ** 3) / 12;
  const [early, late] = [EI(11_000, 3800), EI(11_000 / 1.6, 3800 / 2.5)];
  const result = beam(dead('1 kN/m'));

  test('loads its flanges most after creep, and its web before', () => {
    near(
      of(result, 'tension', 'bottom flange').capacity,
      (((0.6 * 14.5) / 1.3) * (150 / 70) ** 0.2 * late) / ((11_000 / 1.6) * 127.5),
    );
    near(of(result, 'tension', 'web').capacity, (((0.4 * 9.9) / 1.2) * early) / (3800 * 120));
    near(of(result, 'shear', 'web').capacity, (10 * 255 * 0.4 * 6.8) / 1.2);
    near(
      of(result, 'glue-line', 'top flange').capacity,
      ((0.4 / 1.2) * 30 * late) / ((11_000 / 1.6) * 70 * 45 * 127.5),
    );
  });

  test('creeps part by part', () => {
    const final = (5 * 4500 ** 4) / (384 * late) + 4500 ** 2 / (8 * (1080 / 2.5) * 2550);
    near(result.deflections.find(({ criterion }) => criterion === 'fin').deflection, final);
  });

  test('has the section of the Nordtest I-beam', () => {
    const flange = { E: 8000, b: 70, h: 45 };
    const { EI: ours } = thinWebbedSection({
      depth: 300,
      top: flange,
      bottom: flange,
      web: { E: 2100, b: 10 },
      groove: 15,
    });
    const theirs = iBeamMoment(
      { b: 70, h: 300, bw: 10, hw: 210, hb: 240 },
      { fm: 30, ft: 30, Ef: 8000, Ew: 2100, fp: 12 },
      'sweden',
    );
    near((30 * ours.value) / 8000 / 150, theirs.value);
  });

  test('loses shear to the buckling of a deep web, and is refused beyond 70 thicknesses', () => {
    near(
      of(beam({ ...dead('1 kN/m'), depth: '590 mm' }), 'shear', 'web').capacity,
      (35 * 100 * 1.09 * 0.4 * 6.8) / 1.2,
    );
    expect(() => beam({ depth: '800 mm' })).toThrow(/1\/70/);
  });

  test('needs an analysis of a slender web under the CIB code', () => {
    const deep = { ...dead('2 kN/m'), depth: '890 mm' };
    expect(ids(beam(deep, 'cib').notChecked)).toContain('web-buckling');
    const analysed = beam(
      { ...deep, web: { ...web, G: '1500 MPa', bendingModuli: { along: '3000 MPa', across: '3000 MPa' } } },
      'cib',
    );
    near(
      step(analysed, 'web-buckling', 'tau_crit_d'),
      (((0.6 / 1.4) * 5.34 * Math.PI ** 2 * 3000) / 12) * (10 / 800) ** 2,
    );
    near(
      of(beam({ ...dead('1 kN/m'), web: { ...web, product: 'EN 636-2' } }, 'cib'), 'shear', 'web').capacity,
      ((0.6 * 6.8) / 1.4) * 10 * 200 * (1 + 45 / 210),
    );
  });

  test('has a free bottom flange in compression under uplift and over an inner support', () => {
    const held = of(result, 'compression', 'top flange').capacity;
    for (const fields of [dead('-1 kN/m'), { ...dead('1 kN/m'), spans: ['4.5 m', '4.5 m'] }])
      expect(of(beam(fields), 'compression', 'bottom flange').capacity).toBeLessThan(held / 5);
  });

  test('names a missing value at its field, and is not checked by a code without rules', () => {
    expect(() => beam({ web: { ...web, fr: undefined } })).toThrow(/web\.fr/);
    expect(() => beam({ flange: { material: 'C99', section: '70x45 mm' } })).toThrow(/flange\.material/);
    expect(beam({ flange: { material: 'C24', section: '70x45 mm' } }, 'nds')).toMatchObject({
      status: 'incomplete',
      checks: [],
    });
  });
});

test('a nailed T beam follows Annex B, with two thirds of the slip modulus', () => {
  const beam = starter('starters/jointed-beam');
  const gamma = 1 / (1 + (Math.PI ** 2 * 11_000 * 9000 * 60) / (600 * 4500 ** 2));
  const a2 = (gamma * 9000 * 120) / (gamma * 9000 + 13_650);
  const I = (200 * 45 ** 3 + 70 * 195 ** 3) / 12 + gamma * 9000 * (120 - a2) ** 2 + 13_650 * a2 ** 2;
  near(
    of(beam(dead('1 kN/m')), 'fasteners', 'top flange').capacity,
    (((0.6 * 1300) / 1.3) * I) / (gamma * 9000 * (120 - a2) * 60),
  );
  const top = { material: 'C24', section: '200x45 mm', fasteners: { spacing: '60 mm', slipModulus: '900 N/mm' } };
  expect(ids(beam({ top }).notChecked)).toEqual(['fasteners']);
  near(step(only(beam({ spans: ['4 m', '4 m'] }), 'combined', 'web'), 'combined', 'l_0'), 3200);
});

test('a skin acts over the width that each code allows', () => {
  const panel = starter('starters/stressed-skin-panel');
  const width = (fields, code?) => step(only(panel(fields, code), 'compression', 'top skin'), 'compression', 'b_ef_1');
  expect([width({}), width({}, 'cib'), width({ position: 'edge' })]).toEqual([45 + 300, 400, 45 + 150]);
  expect(ids(panel({ spacing: '700 mm' }).notChecked)).toContain('skin-buckling');
});

describe('a built-up column', () => {
  const column = starter('starters/built-up-column');
  const lambda = (result) => step(only(result, 'compression', 'whole section'), 'compression', 'lambda_ef');
  const kc = (slenderness) => {
    const relative = (slenderness / Math.PI) * Math.sqrt(21 / 7400);
    const k = 0.5 * (1 + 0.2 * (relative - 0.3) + relative ** 2);
    return 1 / (k + Math.sqrt(k ** 2 - relative ** 2));
  };

  test('that is spaced follows C.3', () => {
    const result = column({ selfWeight: false });
    const effective = Math.sqrt(3000 ** 2 / (45 ** 2 / 12 + 45 ** 2) + (3 * 12 * 600 ** 2) / 45 ** 2);
    near(of(result, 'compression', 'whole section').capacity, (kc(effective) * 2 * 45 * 145 * 0.8 * 21) / 1.3);
    near(found(result, 'connection').demand, ((15_900 / (60 * kc(effective))) * 600) / 90);
    expect(() => column({ height: '1.5 m' })).toThrow(/three bays/);
    expect(ids(column({ loads: [{ case: 'wind', axial: '-5 kN' }] }).notChecked)).toContain('tension');
  });

  test('with glued lacing is at least 5 % more slender than a rigid one', () => {
    const lattice = (eccentricity) => ({
      spaced: undefined,
      lattice: { pattern: 'N', centres: '300 mm', angle: '45 deg', eccentricity, capacity: '5 kN' },
    });
    near(lambda(column(lattice('0 mm'))), 21);
    near(
      lambda(column(lattice('100 mm'), 'cib')),
      (3000 / Math.sqrt(45 ** 2 / 12 + 150 ** 2)) * Math.sqrt(1 + (0.12 * 100 ** 2) / 45 ** 2),
    );
  });
});

describe('a floor', () => {
  const joist = starter('floor-vibration');
  const floor = { width: '5 m', deck: { t: '22 mm', E: '3000 MPa' } };
  const frequency = (mass) => (Math.PI / (2 * 4.4 ** 2)) * Math.sqrt((11e9 * 0.047 * 0.22 ** 3) / 12 / 0.4 / mass);

  test('takes its mass from the dead load, and more in Finland', () => {
    near(found(joist({ floor, selfWeight: false }), 'vibration').frequency, frequency(600 / 9.81));
    expect(found(joist({}, 'ec5:fi'), 'vibration')).toMatchObject({
      status: 'fail',
      unitDeflectionLimit: 0.5,
      frequency: expect.closeTo(frequency(70)),
    });
  });

  test('fails at 8 Hz or below, however stiff', () => {
    expect(found(joist({ floor: { ...floor, mass: '150 kg/m2' } }), 'vibration').reason).toMatch(
      /special investigation/,
    );
  });

  test('is stiffer over two spans', () => {
    const [one, two] = [['4.4 m'], ['4.4 m', '4.4 m']].map(
      (spans) => found(joist({ spans }), 'vibration').unitDeflection,
    );
    near(two / one, (0.9 ** 3 * 1.1) / 1.05);
  });

  test('is never passed over in silence', () => {
    expect(ids(joist({ floor: undefined }).assumptions)).toContain('no-floor');
    expect(ids(joist({ overhangs: { left: '0.5 m' } }).notChecked)).toEqual(['vibration']);
    expect(ids(joist({}, 'ec5:de').warnings)).toContain('annex-value-unknown');
    for (const code of ['nds', 'as1720', 'cib']) expect(joist({}, code).notChecked).toEqual([]);
  });
});

test('a nail between OSB and timber takes the geometric mean of their k_mod', () => {
  const fasteners = { spacing: '50 mm', slipModulus: '600 N/mm', capacity: '0.7 kN' };
  const top = { product: 'OSB/3', t: '15 mm', E: '3800 MPa', fc: '15 MPa', fasteners };
  const result = starter('starters/stressed-skin-panel')({ ...dead('0.3 kN/m'), top });
  near(step(result, 'fasteners', 'F_Rd'), (Math.sqrt(0.3 * 0.6) * 700) / 1.3);
});
