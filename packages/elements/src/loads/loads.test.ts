import { check, compare } from '@timbercodes/all';
import { describe, expect, it } from 'vitest';

const beam = (id, fields) => ({
  id,
  type: 'beam',
  material: { ec5: 'C24', as1720: 'F17' },
  section: '90x300 mm',
  service: 'dry',
  spans: ['4 m'],
  selfWeight: false,
  shearDeformation: false,
  lateralRestraint: 'continuous',
  restraintEdge: 'both',
  ...fields,
});
const run = (...elements) => check({ version: 1, code: 'ec5', elements }, { exhibits: true }).results.at(-1);
const near = (value, wanted) => expect(value / wanted).toBeCloseTo(1, 6);
const uniform = (name, size) => ({ case: name, uniform: `${size} kN/m` });
const perLoad = 4000 ** 2 / 8;

describe('load cases of your own', () => {
  const loads = [uniform('east', 2), uniform('west', 1)];
  const winds = (exclusive) => ({ east: { type: 'wind', exclusive }, west: { type: 'wind', exclusive } });

  it('act together unless they exclude each other', () => {
    near(run(beam('B', { loads, loadCases: winds(undefined) })).checks[0].demand, (3 + 0.9) * perLoad);
    const apart = run(beam('B', { loads, loadCases: winds('wind') }));
    near(apart.checks[0].demand, 3 * perLoad);
    expect(apart.exhibits.find(({ title }) => title === 'Load combinations').rows.map(([name]) => name)).toEqual([
      '1.5 east',
      '1.5 west',
    ]);
  });

  it('may have their own duration', () => {
    const capacity = (loadCases) => run(beam('B', { loads: [uniform('floor', 2)], loadCases })).checks[0].capacity;
    near(capacity({ floor: { duration: 'short-term' } }) / capacity(undefined), 0.9 / 0.8);
  });

  it('may lie on all spans', () => {
    const { reactions } = run(
      beam('B', { spans: ['4 m', '4 m'], loads: [uniform('floor', 2)], loadCases: { floor: { patterned: false } } }),
    );
    near(reactions[0].cases.floor.max, 3000);
  });

  it('must have a type', () => {
    expect(() => run(beam('B', { loads, loadCases: { east: {}, west: {} } }))).toThrow(/loadCases\.east\.type/);
  });
});

describe('combinations given outright', () => {
  const loads = [uniform('dead', 1), uniform('snow', 2)];

  it("replace the code's", () => {
    const [bending] = run(beam('B', { loads, combinations: [{ name: 'mine', cases: { dead: 1.1, snow: 2 } }] })).checks;
    near(bending.demand, 5.1 * perLoad);
    expect(bending.combination).toBe('mine');
  });

  it('leave the element incomplete if they miss a case', () => {
    expect(run(beam('B', { loads, combinations: [{ cases: { dead: 1.35 } }] })).status).toBe('incomplete');
  });

  it('are refused with an unknown duration', () => {
    const combinations = [{ cases: { dead: 1, snow: 1 }, duration: 'a while' }];
    expect(() => run(beam('B', { loads, combinations }))).toThrow(/combinations\[0\]\.duration/);
  });

  it('are refused with an unknown case', () => {
    expect(() => run(beam('B', { loads, combinations: [{ cases: { snwo: 1.5 } }] }))).toThrow(/Did you mean "snow"/);
  });
});

describe('a reaction as a load', () => {
  const joist = beam('J', {
    spans: ['4 m', '4 m'],
    spacing: '500 mm',
    loads: [uniform('dead', 1), uniform('floor', 2)],
  });

  it('spreads over the spacing, and keeps the extremes of every pattern', () => {
    const { cases } = run(joist, beam('B', { loads: [{ reaction: 'J', support: 'A' }] })).reactions[0];
    // An end support takes 3/8 wL of a load on both spans, 7/16 of one on its own, and -1/16 of one on the other.
    near(cases.dead.max, ((3 / 8) * 4000 * 2000) / 500);
    near(cases.floor.max, ((7 / 16) * 8000 * 2000) / 500);
    near(cases.floor.min, ((-1 / 16) * 8000 * 2000) / 500);
  });

  it('is a point load where it has a place', () => {
    const [bending] = run(joist, beam('B', { loads: [{ reaction: 'J', support: 'B', at: '2 m' }] })).checks;
    near(bending.demand, (1.35 * 5000 + 1.5 * 10_000) * 1000);
  });

  it('brings its own cases along', () => {
    const loadCases = { east: { type: 'wind', exclusive: 'wind' }, west: { type: 'wind', exclusive: 'wind' } };
    const rafter = beam('R', { loadCases, loads: [uniform('east', 2), uniform('west', 1)] });
    near(run(rafter, beam('B', { loads: [{ reaction: 'R', at: '2 m' }] })).checks[0].demand, 1.5 * 4000 * 1000);
  });

  it.each([
    [{ reaction: 'J' }, /reactions of "J" differ.*A, B, C/],
    [{ reaction: 'J', support: 'D' }, /no support "D"/],
    [{ reaction: 'B', at: '1 m' }, /cycle/],
    [{ reaction: 'J', support: 'A', case: 'dead' }, /brings its own cases/],
  ])('is refused: %j', (load, message) => expect(() => run(joist, beam('B', { loads: [load] }))).toThrow(message));
});

it('warns in a comparison where one snow load serves several codes', () => {
  const shared = (size) =>
    compare(
      { version: 1, elements: [beam('B', { loads: [{ case: 'snow', uniform: size }] })] },
      { codes: ['ec5', 'as1720'] },
    ).results[0].warnings.map(({ id }) => id);
  expect(shared('1 kN/m')).toContain('shared-value');
  expect(shared({ ec5: '1 kN/m', as1720: '1.5 kN/m' })).not.toContain('shared-value');
});
