import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { ids } from '../../../../verification/src/results.js';
import { check } from '../index.js';
import { effectiveCharDepth } from './index.js';

const glulam = { type: 'member', material: 'GL24h', section: '200x600 mm', service: 'dry', forces: { My: '100 kN*m' } };
const stud = { ...glulam, material: 'C24', section: '45x145 mm', forces: { N: '-10 kN' } };
const board = { kind: 'gypsum-A', t: '12.5 mm' };

function run(fire, element = {}, settings = undefined) {
  const result = check({ ...glulam, ...element, fire: { time: '60 min', ...fire } }, settings);
  result.checks.forEach(replay);
  return result;
}
const first = (fire, element = {}) => run(fire, element).checks[0];
const step = ({ steps }, symbol) => steps.find((one) => one.symbol === symbol)?.value;
const skipped = (fire, element = {}) =>
  run(fire, element)
    .notChecked.map(({ message }) => message)
    .join();

describe('the reduced cross-section method', () => {
  test.each([
    [4, 102, 502],
    [3, 102, 551],
    [2, 102, 600],
    [1, 200, 554],
  ])('with %i sides leaves %i x %i mm', (sides, b, h) => {
    const result = run({ sides });
    expect(result.fire.residual).toEqual({ b, h });
    expect(result.checks[0]).toMatchObject({
      situation: 'fire',
      capacity: expect.closeTo((1.15 * 24 * b * h ** 2) / 6, 0),
    });
    expect(result.warnings).toEqual([]);
  });

  test('a check is just met at its time to failure', () => {
    const { timeToFailure } = first({ sides: 3 });
    const d = 0.7 * timeToFailure + 7;
    expect((27.6 * (200 - 2 * d) * (600 - d) ** 2) / 6 / 100e6).toBeCloseTo(1, 3);
  });

  test('a burnt-through section fails and says when', () => {
    const result = run(
      { sides: 3 },
      { material: 'C24', section: '75x200 mm', forces: { My: '1 kN*m', V: '1 kN', N: '-1 kN' } },
    );
    expect(result).toMatchObject({ status: 'fail', fire: { residual: null } });
    for (const { utilisation, reason, timeToFailure } of result.checks) {
      expect(utilisation).toBeCloseTo(110 / 75, 9);
      expect(reason).toBe('The section burns through after 38.1 min; 60 min are required.');
      expect(timeToFailure).toBeLessThan(38.125);
    }
  });

  test('each ply chars on both sides, holes stay as large, and a notch stays as deep', () => {
    expect(run({}, { plies: 2 }).checks[0].capacity).toBeCloseTo(2 * first({}).capacity, 3);
    const tie = { forces: { N: '100 kN' }, netArea: '110000 mm2' };
    expect(first({}, tie).capacity).toBeCloseTo(1.15 * 19.2 * (102 * 502 - 10_000), 3);
    expect(first({}, { ...tie, netArea: '60000 mm2' }).reason).toMatch(/net section burns through/);
    const notched = (depth) => first({}, { forces: { V: '10 kN' }, notch: { depth, face: 'opposite' } });
    expect(notched('100 mm').capacity).toBeCloseTo((0.67 * 1.15 * 3.5 * 102 * 402) / 1.5, 3);
    expect(notched('510 mm').reason).toMatch(/notch burns through/);
  });

  test('load sharing counts as in the cold', () => {
    expect(first({}, { loadSharing: true }).capacity / first({}).capacity).toBeCloseTo(1.1, 9);
    expect(first({}, { loadSharing: true, forces: { V: '9 kN' } }).capacity).toBeCloseTo(
      (1.1 * 0.67 * 1.15 * 3.5 * 102 * 502) / 1.5,
      3,
    );
  });

  test('lateral buckling is that of the residual section', () => {
    const beam = { material: 'C24', section: '140x240 mm', forces: { My: '4 kN*m' }, length: { lateral: '5 m' } };
    const relative = Math.sqrt(24 / ((0.78 * 78 ** 2 * 7400) / (178 * 5000)));
    expect(step(first({ time: '30 min' }, beam), 'k_crit')).toBeCloseTo(1.56 - 0.75 * relative, 9);
  });

  test('a load ratio checks the member cold and in fire', () => {
    const { checks } = run({ loadRatio: 0.6 }, { duration: 'medium-term' });
    expect(checks.map(({ situation, demand }) => [situation, demand])).toEqual([
      ['normal', 100e6],
      ['fire', 60e6],
    ]);
  });

  test('hardwood chars by its density, and light timber is refused', () => {
    const own = (kind, density) => ({ material: { kind, fm: '30 MPa', density } });
    expect(step(first({}, own('hardwood', '370 kg/m3')), 'beta_n')).toBeCloseTo(0.625, 9);
    expect(step(first({}, { material: 'D40' }), 'beta_n')).toBe(0.55);
    expect(step(first({ charRate: '1 mm/min' }, own('solid', '250 kg/m3')), 'd_ef')).toBe(67);
    expect(() => run({}, own('solid', '250 kg/m3'))).toThrow(/290 kg\/m3 or more/);
    expect(() => run({}, own('hardwood', undefined))).toThrow(/material.density/);
  });

  test('a narrow piece is no slab, and a slab stops being one', () => {
    expect(skipped({ sides: 1 }, { section: '100x600 mm' })).toMatch(/needs 158 mm/);
    expect(first({ sides: 1 })).toMatchObject({ timeToFailure: 92.3, timeToFailureIsLowerBound: true });
    expect(run({ decking: 'tongued' }, { section: '100x600 mm' }).fire.residual).toEqual({ b: 100, h: 554 });
  });

  test('the time to failure agrees with the verdict, whatever the section and time', () => {
    const size = fc.integer({ min: 20, max: 300 });
    const method = fc.constantFrom('reduced-section', 'reduced-properties');
    fc.assert(
      fc.property(size, size, fc.integer({ min: 1, max: 120 }), method, (b, h, time, method) => {
        const element = {
          section: `${b}x${h} mm`,
          forces: { N: '-20 kN', My: '2 kN*m', V: '5 kN' },
          length: { y: '2 m', z: '1 m', lateral: '2 m' },
        };
        const { checks } = run({ time: `${time} min`, method }, element);
        expect(checks).toHaveLength(4);
        for (const { status, timeToFailure } of checks) expect(timeToFailure >= time).toBe(status === 'pass');
      }),
      { numRuns: 40 },
    );
  });
});

describe('protection', () => {
  const after = (start, time = 60) => 25 + 0.7 * (time - start - 25 / 1.4) + 7;
  test.each([
    ['two boards of type A', { kind: 'gypsum-A', t: 12.5, inner: 12.5 }, after(2.8 * 18.75 - 14)],
    ['plywood, thin and light', { kind: 'plywood', t: 12, density: 400 }, 49],
    ['panelling, whose layers add', { kind: 'wood-panel', t: 20, inner: 16 }, after(40)],
    ['type F with no tested time', { kind: 'gypsum-F', t: 15 }, after(28)],
    ['type F that falls early', { kind: 'gypsum-F', t: 15, failure: 25 }, after(25)],
    ['two boards of type F', { kind: 'gypsum-F', t: 15, inner: 10, failure: 70 }, 0.82 * 0.7 * (60 - 50.4) + 7],
    ['rock fibre', { kind: 'rock-fibre', t: 70, density: 36, failure: 60 }, 0.6 * 0.7 * 39 + 7],
    ['a board behind which nothing has charred', { kind: 'gypsum-A', t: 30 }, (7 * 60) / 70],
  ])('%s', (_, cladding, depth) => expect(effectiveCharDepth(60, 0.7, cladding).value).toBeCloseTo(depth, 9));

  test('a thin panel chars faster', () => {
    const clad = first({ protection: { kind: 'plywood', t: '12 mm', density: '400 kg/m3' } });
    expect(step(clad, 't_ch')).toBeCloseTo(12 / Math.sqrt((450 / 400) * (20 / 12)), 9);
  });

  test('short fixings let the board fall before its tested time', () => {
    const protection = { kind: 'gypsum-F', t: '15 mm', failure: '60 min', fixingLength: '35 mm' };
    expect(step(first({ protection }), 't_f')).toBeCloseTo(28 + 10 / (0.73 * 0.65), 9);
    expect(() => run({ protection: { ...protection, fixingLength: '20 mm' } })).toThrow(/25 mm or more/);
  });

  test('each face has its own', () => {
    const { fire } = run({ faces: { left: 'bare', bottom: { kind: 'gypsum-A', t: '15 mm' } } });
    expect(fire.residual).toEqual({ b: 151, h: expect.closeTo(600 - after(28), 9) });
  });
});

describe('the reduced properties method', () => {
  const [method, perimeterOverArea] = ['reduced-properties', (1000 * (116 + 2 * 558)) / (116 * 558)];

  test('lowers each property by its own factor, and flags those that are unverified', () => {
    const result = run({ method, sides: 3 }, { forces: { N: '-100 kN', V: '10 kN' }, length: { z: '3 m' } });
    const [kc, kE] = [1 - perimeterOverArea / 125, 1 - perimeterOverArea / 330];
    const relative = ((3000 * Math.sqrt(12)) / 116 / Math.PI) * Math.sqrt((kc * 24) / (kE * 9600));
    expect(step(result.checks[0], 'lambda_rel_z')).toBeCloseTo(relative, 9);
    expect(result.checks[1].capacity).toBeCloseTo((0.67 * 1.15 * 3.5 * 116 * 558) / 1.5, 3);
    expect(ids(result.warnings)).toEqual(['fire-unverified']);
  });

  test('before 20 minutes runs up to the factor of 20 minutes', () => {
    expect(step(first({ method, time: '5 min' }), 'k_mod_fi_m')).toBeCloseTo(
      1 - (1000 * 2 * (172 + 572)) / (172 * 572) / 200 / 4,
      9,
    );
    expect(step(first({ method, time: '5 min' }, { section: '20x600 mm' }), 'k_mod_fi_m')).toBe(0.75);
  });

  test('fails a core with no strength, and leaves out what it does not cover', () => {
    // 2 / b + 2 / h reaches 200 per metre at 10.2 x 520 mm, with 39.9 mm of char.
    expect(first({ method }, { section: '90x600 mm' }).reason).toMatch(/loses all its strength after 57 min/);
    expect(skipped({ method, sides: 2 })).toMatch(/three or four sides/);
    expect(skipped({ method }, { material: 'D40' })).toMatch(/softwood/);
  });
});

describe('a parametric fire', () => {
  const parametric = { openingFactor: 0.06, thermalAbsorptivity: 1160, fireLoad: '150 MJ/m2' };
  const d = 2 * 22.5 * ((1.5 * 0.7 * 0.26) / 0.32);
  const [b, h] = [200 - 2 * d, 600 - d];
  const [atThree, atFive] = [1 - (1000 * (b + 2 * h)) / (b * h) / 200, 1 - (3.2 * d) / 200];

  test.each([
    [67.5, atThree],
    [90, (atThree + atFive) / 2],
    [120, atFive],
  ])('weakens the beam after charring has stopped: %d min', (time, factor) => {
    const result = run({ parametric, sides: 3, time: `${time} min` });
    expect(result.checks[0].capacity / ((27.6 * b * h ** 2) / 6)).toBeCloseTo(factor, 9);
    expect(ids(result.warnings).includes('parametric-decay')).toBe(time < 112.5);
  });

  test('is kept to its range', () => {
    const fire = { parametric, sides: 3 };
    expect(skipped({ ...fire, sides: 4 })).toMatch(/three sides/);
    expect(skipped(fire, { section: '140x600 mm' })).toMatch(/a quarter of the width/);
    expect(skipped(fire, { forces: { N: '-1 kN' } })).toMatch(/bending about the strong axis/);
    expect(skipped({ ...fire, parametric: { ...parametric, fireLoad: '400 MJ/m2' } })).toMatch(/up to 40 min/);
    expect(() => run({ ...fire, parametric: { ...parametric, openingFactor: 0.007 } })).toThrow(/above 0.04/);
  });
});

describe('a timber frame', () => {
  const wall = (cavity, more = {}) => ({
    time: '30 min',
    protection: board,
    assembly: { kind: 'wall', cavity, ...more },
  });
  const char = 1.3 * 1.756 * 1.5 * 0.65 * 9;

  test('between rock fibre keeps its width, with a factor for each property', () => {
    const result = run(wall('rock-fibre'), {
      ...stud,
      forces: { N: '-5 kN', My: '1 kN*m' },
      length: { y: '2.5 m', z: '600 mm' },
    });
    expect(result.fire.residual).toEqual({ b: 45, h: expect.closeTo(145 - char, 9) });
    const [compression, bending] = result.checks;
    expect(step(compression, 'k_mod_fi_E_y')).toBeCloseTo(0.6 - (0.84 * char) / 145, 9);
    expect(step(compression, 'k_mod_fi_E_z')).toBeCloseTo(0.66 - (0.55 * char) / 145, 9);
    expect(step(bending, 'k_mod_fi_m')).toBeCloseTo(0.68 - (0.49 * char) / 145, 9);
    expect(step(first(wall('rock-fibre'), { ...stud, forces: { My: '-1 kN*m' } }), 'k_mod_fi_c')).toBeCloseTo(
      0.55 - (0.4 * char) / 145,
      9,
    );
  });

  test('heated on both sides chars from both edges, until no strength is left', () => {
    const both = wall('rock-fibre', { bothSides: true });
    expect(first(both, stud).capacity).toBeCloseTo((0.39 - (1.62 * char) / 145) * 1.25 * 21 * 45 * (145 - 2 * char), 3);
    expect(first({ ...both, time: '40 min' }, stud).reason).toMatch(/loses all its strength after 36.6 min/);
  });

  test('behind type F falls when the screws pull out, and behind wood four minutes before it chars through', () => {
    const protection = { kind: 'gypsum-F', t: '15 mm', failure: '60 min', fixingLength: '41 mm' };
    const at = (more) => step(first({ ...wall('rock-fibre', more), protection, time: '60 min' }, stud), 't_f');
    expect(at({})).toBeCloseTo(28 + 16 / (1.3 * 0.9405 * 1.5 * 0.65), 9);
    expect(at({ jointOverMember: true })).toBeCloseTo(28 + 16 / (1.3 * 0.8045 * 1.5 * 1.15 * 0.65), 9);
    expect(at({ channel: '0.6 mm' })).toBeCloseTo(28 + 30.4 / (1.3 * 0.9405 * 1.5 * 0.65), 9);
    expect(
      step(first({ ...wall('rock-fibre'), protection: { kind: 'plywood', t: '20 mm' } }, stud), 't_ch'),
    ).toBeCloseTo(16, 9);
  });

  test('is not shielded by a wood panel that stays after it has charred through', () => {
    const protection = { kind: 'plywood', t: '20 mm', failure: '30 min' };
    const { fire } = run({ ...wall('rock-fibre', { jointOverMember: true }), protection }, stud);
    expect(fire.depths.bottom.char).toBeCloseTo(1.3 * 1.5 * 0.65 * (30 - 16), 9);
  });

  test('between glass fibre fails with its lining', () => {
    expect(first(wall('glass-fibre'), stud)).toMatchObject({
      status: 'fail',
      timeToFailure: 21,
      utilisation: expect.closeTo(30 / 21, 9),
    });
  });

  test('in a void chars on its edge behind the lining, and on its sides once that falls', () => {
    const { depths } = run(wall('void'), stud).fire;
    expect(depths.bottom.lost).toBeCloseTo(0.8 * 3 + 1.6 * 6 + 7, 9);
    expect(depths.left.lost).toBeCloseTo(1.6 * 6 + 7 * (0.3 + (0.7 * 6) / 15), 9);
    const floor = (spacing) => run(wall('void', { kind: 'floor' }), { ...stud, spacing });
    expect([floor('400 mm'), floor('600 mm')].map(({ fire }) => fire.depths.left.char)).toEqual(
      [9.6, 11.2].map((depth) => expect.closeTo(depth, 9)),
    );
    expect(floor('900 mm').status).toBe('incomplete');
    const typeF = run({ ...wall('void'), time: '14 min', protection: { kind: 'gypsum-F', t: '15 mm' } }, stud);
    expect(typeF.fire.depths.left.lost).toBeCloseTo(3.5, 9);
  });

  test('is kept to its range', () => {
    expect(skipped({ ...wall('rock-fibre'), time: '61 min' }, stud)).toMatch(/up to 60 min/);
    expect(skipped(wall('rock-fibre'), { ...stud, section: '45x70 mm' })).toMatch(/38 x 95/);
    expect(skipped(wall('rock-fibre'), { ...stud, forces: { N: '1 kN' } })).toMatch(/axial tension/);
  });
});

describe('the advanced method', () => {
  const method = 'advanced';
  const small = {
    section: '120x240 mm',
    forces: { N: '-10 kN', My: '2 kN*m', Mz: '0.1 kN*m', V: '30 kN' },
    length: { y: '2 m', z: '2 m' },
  };

  test('gives the cold resistance, raised by k_fi, while the section is cold', () => {
    const capacities = (fire) =>
      run({ time: '0.001 min', ...fire }, small)
        .checks.slice(0, 3)
        .map(({ capacity }) => capacity);
    const [advanced, simple] = [capacities({ method }), capacities({})];
    advanced.forEach((capacity, index) => expect(capacity / simple[index]).toBeCloseTo(1, 1.9));
  });

  test('chars near the one-dimensional rate, loses a further 5 to 20 mm to the heat, and reports progress', () => {
    const heard = [];
    const result = run({ method, sides: 3 }, {}, { onProgress: (...told) => heard.push(told), exhibits: true });
    const { char } = result.fire.depths.left;
    expect(char / 39).toBeGreaterThan(1);
    expect(char / 39).toBeLessThan(1.1);
    const withLayer = (layer) => (27.6 * (200 - 2 * (char + layer)) * (600 - char - layer) ** 2) / 6;
    expect(result.checks[0].capacity).toBeLessThan(withLayer(5));
    expect(result.checks[0].capacity).toBeGreaterThan(withLayer(20));
    expect(heard.filter(([task]) => task === 'heat transfer')).toHaveLength(60);
    expect(result.exhibits.map(({ title }) => title)).toContain('Isotherms after 60 min');
  });

  test('a tie keeps more than a strut, and a thin piece burns through', () => {
    const factor = (N, symbol) =>
      step(first({ method, time: '30 min' }, { section: '120x120 mm', forces: { N } }), symbol);
    expect(factor('9 kN', 'k_mod_fi_t')).toBeGreaterThan(factor('-9 kN', 'k_mod_fi_c'));
    expect(first({ method }, { section: '45x200 mm' }).reason).toMatch(/burns through after 2\d/);
  });

  test('does not take a joist for a slab, unless it is a tongued plank', () => {
    const narrow = { section: '45x220 mm', forces: { My: '1 kN*m' } };
    expect(skipped({ method, time: '30 min', sides: 1 }, narrow)).toMatch(/does not char as a slab/);
    expect(skipped({ method, time: '30 min', decking: 'tongued' }, narrow)).toBe('');
  });

  test('is flagged as unverified in tension too', () => {
    const { warnings } = run({ method, time: '10 min', sides: 1 }, { forces: { N: '9 kN' } });
    expect(ids(warnings)).toContain('fire-unverified');
  });

  // Explicit finite differences on cells of 0.7 mm, with the curvature raised in steps until the moment falls.
  test.each([
    [{ My: '1 kN*m' }, 999_500, 0.015],
    [{ Mz: '1 kN*m' }, 250_200, 0.02],
    [{ N: '-100 kN' }, 1125 * 26.25, 0.01],
  ])('agrees with an independent solution for the thin core of 92 x 198 mm under %j', (forces, expected, within) => {
    const material = { kind: 'solid', fm: '24 MPa', fc0: '21 MPa', E05: '7400 MPa', densityMean: '450 kg/m3' };
    const element = { material, section: '92x198 mm', forces, factors: { kh: 1 } };
    expect(Math.abs(first({ method, time: '36 min' }, element).capacity / expected - 1)).toBeLessThan(within);
  });

  test('is for bare softwood', () => {
    expect(skipped({ method, protection: board })).toMatch(/bare softwood/);
    expect(skipped({ method }, { material: { fm: '24 MPa' } })).toMatch(/needs the density/);
  });
});
