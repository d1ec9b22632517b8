import { check } from '@timbercodes/all';
import { describe, expect, test } from 'vitest';
import { replay } from './src/replay.js';

function run(element, code = 'ec5') {
  const [result] = check({ code, elements: [{ id: 'E', service: 'dry', ...element }] }, { exhibits: true }).results;
  result.checks.forEach(replay);
  const skipped = result.notChecked.map(({ id }) => id);
  return { ...result, skipped, of: (id) => result.checks.find((one) => one.id === id) };
}
const near = (ours, expected, within = 1e-4) => expect(Math.abs(ours / expected - 1)).toBeLessThan(within);

describe('holes in a beam', () => {
  // V = 60 kN throughout the left half, and M = 90 kN m at 1.5 m.
  const beam = {
    type: 'beam',
    material: 'GL24h',
    section: '140x600 mm',
    spans: ['6 m'],
    lateralRestraint: 'continuous',
    selfWeight: false,
    loads: [{ case: 'floor', point: '80 kN', at: '3 m' }],
  };
  const rod = { kind: 'glued-rod', d: '12 mm', fy: '640 MPa' };
  const holed = (hole, fields = {}, code?) =>
    run({ ...beam, holes: [{ at: '1410 mm', diameter: '180 mm', ...hole }], ...fields }, code);

  test('glued rods carry the force at the worse edge', () => {
    const { of } = holed({ reinforcement: rod });
    expect(of('hole-tension')).toMatchObject({ part: 'hole 1', location: 'right edge', status: 'pass' });
    near(of('hole-tension').demand, 9311.1 + 3038);
    near(of('hole-tension').capacity, (35739 * 0.8) / 1.3);
    near(of('hole-shear').utilisation, (1.85 * 1.3 * 0.3 ** 0.2 * 90e3) / (140 * 420) / ((0.67 * 0.8 * 3.5) / 1.25));
    near(of('hole-bending').utilisation, (90e6 * 300 * 12) / (140 * (600 ** 3 - 180 ** 3)) / 15.36);
  });

  test('screws, and a row that is too wide', () => {
    const screw = { kind: 'screw', d: '8 mm', count: 2, withdrawal: '10 MPa', tensileCapacity: '20 kN' };
    near(holed({ reinforcement: screw }).of('hole-tension').capacity, (2 * 10 * 237 * 8 * 0.8) / 1.3);
    expect(holed({ reinforcement: { ...screw, count: 6 } }).of('hole-tension').reason).toMatch('3 d apart');
  });

  test('without reinforcement a large hole never passes, however light the load', () => {
    near(holed({}).of('hole-tension').capacity, 0.5 * 363.54 * 140 * 0.75 ** 0.5 * 0.32);
    const light = holed({}, { loads: [{ case: 'floor', point: '1 kN', at: '3 m' }] }).of('hole-tension');
    expect(light).toMatchObject({ status: 'fail', utilisation: 2 });
  });

  test('distances are limits', () => {
    expect(holed({ at: '400 mm', reinforcement: rod }).of('hole-tension').reason).toMatch('from the end');
    const holes = ['1 m', '1.5 m'].map((at) => ({ at, diameter: '60 mm' }));
    expect(run({ ...beam, holes }).of('hole-tension').reason).toMatch('apart');
  });

  test('what the method does not cover is not checked', () => {
    expect(holed({}, { material: 'C24' }).skipped).toEqual(['hole']);
    expect(holed({}, { service: 'wet' }).skipped).toEqual(['hole']);
    expect(holed({}, { material: '24F-V8 DF' }, 'nds').skipped).toEqual(['hole']);
    expect(holed({}, { fire: { time: '30 min' } }).skipped).toContain('holes-in-fire');
    expect(holed({ at: '3 m' }).skipped).toEqual(['load-over-hole']);
  });

  test.each([
    [{ diameter: '300 mm' }, '0.4 of the depth'],
    [{ above: '100 mm' }, 'a quarter'],
    [{ diameter: '700 mm' }, 'no timber'],
    [{ at: '7 m' }, 'beyond the beam'],
    [{ height: '90 mm' }, 'beside diameter'],
    [{ reinforcement: { kind: 'screw', d: '8 mm' } }, 'withdrawal'],
  ])('refuses %j', (hole, words) => {
    expect(() => holed(hole)).toThrow(words);
  });
});

const member = { type: 'member', material: 'C24', section: '140x280 mm', duration: 'medium-term' };
const fvd = (0.8 * 4) / 1.3;

describe('torsion', () => {
  const forces = { T: '-2 kN*m', V: '20 kN' };

  test('alone and with shear', () => {
    const { of } = run({ ...member, forces });
    near(of('torsion').utilisation, 2e6 / (0.246 * 280 * 140 ** 2) / (1.1 * fvd), 0.005);
    near(of('shear-and-torsion').utilisation, of('torsion').utilisation + (30e3 / (0.67 * 140 * 280 * fvd)) ** 2);
    near(run({ ...member, plies: 2, forces: { T: '4 kN*m' } }).utilisation, of('torsion').utilisation);
    const cib = run({ ...member, material: 'SC24', forces }, 'cib');
    near(cib.of('torsion').capacity, (0.246 * 280 * 140 ** 2 * 0.6 * 3) / 1.4, 0.005);
  });

  test('is not checked under a code without a rule, in fire or at a notch', () => {
    expect(run({ ...member, duration: '10 years', forces }, 'nds').skipped).toEqual(['torsion']);
    expect(run({ ...member, forces, fire: { time: '30 min' } }).skipped).toContain('torsion-in-fire');
    expect(run({ ...member, forces, notch: { depth: '30 mm', x: '50 mm' } }).skipped).toEqual(['notch-torsion']);
  });
});

describe('bearings', () => {
  const bearing = { force: '20 kN', length: '100 mm' };
  const at = (angle, fields = {}, code?) =>
    run({ ...member, ...fields, bearing: { ...bearing, angle } }, code).of('bearing').capacity / 14000;
  const hankinson = (along, across) => (along * across) / (along / 4 + (3 * across) / 4);

  test('at 30 degrees under each code', () => {
    near(at('30 deg'), (hankinson(21, 1.5 * 2.5) * 0.8) / 1.3);
    near(at('30 deg', { material: 'SC24' }, 'cib'), (15 * 0.6) / 1.4);
    const own = { kind: 'glulam', fc0: '10 MPa', fc90: '4 MPa' };
    near(at('30 deg', { material: own, duration: '2 months' }, 'nds'), hankinson(11.5, 4));
    const mgp = { material: 'MGP10', section: '35x140 mm', plies: 4, duration: '5 days' };
    const [along, across] = ['0 deg', '90 deg'].map((angle) => at(angle, mgp, 'as1720'));
    near(along / across, 30 / 10);
    near(at('30 deg', mgp, 'as1720'), hankinson(along, across));
  });

  test('nail plates add to the timber', () => {
    const plates = { length: '100 mm', capacity: '50 N/mm', tolerance: '10 mm', edgeDistance: '5 mm' };
    const plated = (fields, code?) =>
      run({ ...member, bearing: { ...bearing, plates: { ...plates, ...fields } } }, code);
    near(plated({}).of('bearing').capacity, ((1.5 * 2.5 * 140 * 130 + 9000) * 0.8) / 1.3);
    near(plated({ tolerance: undefined, extension: '20 mm' }).of('bearing').capacity, ((68250 + 12000) * 0.8) / 1.3);
    expect(plated({}, 'cib').skipped).toEqual(['bearing']);
    expect(() => plated({ edgeDistance: '15 mm' })).toThrow('3 to 10 mm');
    expect(() => plated({ extension: '20 mm' })).toThrow('one of the two');
  });
});

describe('a round member', () => {
  const pole = { type: 'round-member', material: 'C24', diameter: '120 mm', duration: 'medium-term' };
  const forces = { N: '-30 kN', My: '0.6 kN*m', Mz: '0.4 kN*m', V: '5 kN', T: '0.2 kN*m' };
  const [A, W] = [3600 * Math.PI, 54000 * Math.PI];
  const [c, m] = [30e3 / A / ((0.8 * 21) / 1.3), 1e6 / W / ((0.8 * 24) / 1.3)];

  test('to Eurocode 5, by hand', () => {
    const { of } = run({ ...pole, forces, length: { y: '2 m', z: '3 m' } });
    const lambda = (100 / Math.PI) * Math.sqrt(21 / 7400);
    const k = 0.5 * (1 + 0.2 * (lambda - 0.3) + lambda ** 2);
    near(of('combined').utilisation, c * (k + Math.sqrt(k ** 2 - lambda ** 2)) + m);
    near(of('shear').capacity, 0.75 * 0.67 * A * fvd);
    near(of('torsion').capacity, 1.2 * 2 * W * fvd);
    near(run({ ...pole, forces }).of('combined').utilisation, c ** 2 + m);
    near(
      run({ ...pole, forces: { ...forces, N: '30 kN' } }).of('combined').utilisation,
      30e3 / A / ((0.8 * 14.5) / 1.3) + m,
    );
  });

  test('to the CIB code, and not to the NDS', () => {
    near(run({ ...pole, material: 'SC24', forces }, 'cib').of('shear').capacity, (0.75 * A * 0.6 * 3) / 1.4);
    expect(run({ ...pole, duration: '10 years', forces }, 'nds').status).toBe('incomplete');
  });
});
