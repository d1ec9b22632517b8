import type { LoadCase, LoadType } from '@timbercodes/elements/loads';
import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, demand, found, ids, step } from '../../../../verification/src/nds-results.js';
import { allowableStressCombinations, strengthCombinations } from './combinations.js';

const casesOf = (...types: LoadType[]): LoadCase[] => types.map((type) => ({ name: type, type, concentrated: false }));
const listed = (combinations) =>
  combinations.map(
    ({ cases, duration }) =>
      `${cases.map(({ factor, loadCase }) => `${factor.value} ${loadCase.name}`).join(' + ')}: ${duration}`,
  );

describe('combinations', () => {
  it('gives each of ASD the duration of its shortest load, and keeps roof load from snow', () => {
    const all = listed(allowableStressCombinations(casesOf('dead', 'floor', 'roof', 'snow', 'wind')));
    expect(all).toEqual(
      expect.arrayContaining([
        '1 dead: permanent',
        '1 dead + 1 floor: 10 years',
        '1 dead + 0.75 floor + 0.75 roof: 7 days',
        '1 dead + 0.75 floor + 0.75 snow: 2 months',
        '1 dead + 0.75 floor + 0.75 snow + 0.45 wind: 10 minutes',
        '1 dead + 0.75 roof + 0.45 wind: 10 minutes',
        '0.6 dead + 0.6 wind: 10 minutes',
      ]),
    );
    expect(all.filter((name) => /roof.*snow/.test(name))).toEqual([]);
  });

  it('gives each of LRFD the lambda of its leading load', () => {
    expect(listed(strengthCombinations(casesOf('dead', 'floor', 'storage')))).toEqual([
      '1.4 dead: lambda 0.6',
      '1.2 dead + 1.6 floor + 1.6 storage: lambda 0.8',
      '1.2 dead + 1.6 floor: lambda 0.8',
      '1.2 dead + 1.6 storage: lambda 0.7',
    ]);
    expect(listed(strengthCombinations(casesOf('dead', 'snow', 'wind'), 22))).toEqual([
      '1.4 dead: lambda 0.6',
      '1.2 dead + 1 snow: lambda 0.8',
      '1.2 dead + 1 snow + 0.5 wind: lambda 0.8',
      '1.2 dead + 1 wind: lambda 1',
      '1.2 dead + 0.3 snow + 1 wind: lambda 1',
      '0.9 dead + 1 wind: lambda 1',
    ]);
  });
});

// DF-L No.2 4x12 over 120 in.
const beam = checkerOf({
  type: 'beam',
  material: 'DF-L No.2',
  section: '4x12',
  service: 'dry',
  spans: ['10 ft'],
  lateralRestraint: 'continuous',
  selfWeight: false,
  loads: [{ case: 'dead', uniform: '120 plf' }],
});
const loads = (byCase: Record<string, number>) => ({
  loads: Object.entries(byCase).map(([name, load]) => ({ case: name, uniform: `${12 * load} plf` })),
});
const sag = (load: number, E = 1.6e6) => (5 * load * 120 ** 4) / (384 * E * ((3.5 * 11.25 ** 3) / 12));

describe('deflection', () => {
  it.each([
    [{}, 0.5],
    [{ green: true }, 1],
    [{ options: { deadFactor: 1.5 } }, 1.5],
  ])('counts the creep of dead load, for %o', (fields, factor) => {
    const result = beam(fields);
    expect(demand(result, 'deflection')).toBeCloseTo(sag(10 * factor), 9);
    expect(capacity(result, 'deflection')).toBeCloseTo(120 / 240, 9);
  });

  it('uses the adjusted modulus, and the same loads in LRFD', () => {
    const result = beam({ service: 'wet', temperature: '120 degF', options: { incised: true } }, 'nds:lrfd');
    expect(demand(result, 'deflection')).toBeCloseTo(sag(10, 1.6e6 * 0.9 * 0.9 * 0.95), 9);
  });

  it('takes 0.42 of wind and the snow of its edition, against the limit of a roof', () => {
    const windy = beam(loads({ dead: 1, wind: -50 }));
    expect(demand(windy, 'deflection')).toBeCloseTo(sag(21), 9);
    expect(capacity(windy, 'deflection')).toBeCloseTo(120 / 240, 9);
    expect(demand(beam({ ...loads({ snow: 10 }), options: { asce7: 22 } }), 'deflection')).toBeCloseTo(sag(7), 9);
    expect(demand(beam(loads({ floor: 10, snow: 10 })), 'deflection')).toBeCloseTo(sag(15), 9);
  });

  it("takes the job's limits, and keeps the default of one that is not named", () => {
    const limit = (deflectionLimits, byCase) =>
      120 / capacity(beam({ ...loads(byCase), options: { deflectionLimits } }), 'deflection');
    expect(limit({ live: 480 }, { floor: 10 })).toBeCloseTo(480, 9);
    expect(limit({ live: 480 }, { dead: 50, floor: 1 })).toBeCloseTo(240, 9);
    expect(limit(300, { dead: 50, floor: 1 })).toBeCloseTo(300, 9);
  });

  it('warns that storage creeps, and that composite lumber deflects in shear', () => {
    expect(ids(beam(loads({ storage: 10 })).warnings)).toEqual(['storage-creep']);
    expect(ids(beam({ material: 'LVL 2.0E', section: '3.5x11.25 in' }).warnings)).toContain(
      'composite-shear-deflection',
    );
  });

  it('adds shear deformation on request, with G = E / 16', () => {
    const shear = (1.2 * 10 * 120 ** 2) / (8 * 1e5 * 3.5 * 11.25);
    expect(demand(beam({ ...loads({ floor: 10 }), shearDeformation: true }), 'deflection')).toBeCloseTo(
      sag(10) + shear,
      6,
    );
  });
});

describe('a beam', () => {
  it.each([
    [{ material: 'DF-L No.2', service: 'wet' }, (62.4 * 0.5 * 1.3) / 1.135],
    [{ material: 'LVL 2.0E' }, 45],
    [{ material: { fm: '900 psi', fv: '180 psi', E: '1600000 psi' } }, (62.4 * 0.55 * 1.19) / 1.09405],
  ])('finds the self-weight of %o', (fields, density) => {
    const result = beam({ ...fields, ...loads({ dead: 10 }), section: '3.5x11.25 in', selfWeight: true });
    const weight = demand(result, 'bending') / 1800 - 10;
    expect(weight / ((density * 3.5 * 11.25) / 1728)).toBeCloseTo(1, 2.9);
  });

  it('leaves load near a support out of the shear, but not at a notch', () => {
    expect(demand(beam({ bearing: { length: '4 in' } }), 'shear')).toBeCloseTo(10 * (60 - 13.25), 6);
    expect(demand(beam({ notch: { depth: '1 in' } }), 'shear')).toBeCloseTo(600, 6);
  });

  it('counts a point load near a support by its distance, as unverified', () => {
    const point = (at) => beam({ loads: [{ case: 'floor', point: '1200 lbf', at }] });
    expect(demand(point('9 in'), 'shear')).toBeCloseTo(1200 * (111 / 120) * (9 / 11.25), 6);
    expect(found(point('9 in'), 'shear').unverified).toBe(true);
    expect(found(point('5 ft'), 'shear').unverified).toBeUndefined();
  });

  it('gives C_b to an inner support only', () => {
    const bearing = { bearing: { length: '3 in' } };
    expect(step(beam(bearing), 'bearing', 'C_b')).toBe(1);
    expect(step(beam({ ...bearing, spans: ['10 ft', '10 ft'] }), 'bearing', 'C_b')).toBeCloseTo(1.125, 9);
  });

  it('keeps the lambda of each combination, whatever options.lambda says', () => {
    expect(step(beam({ options: { lambda: 1 } }, 'nds:lrfd'), 'bending', 'lambda')).toBe(0.6);
  });

  it("gives the job's own cases and combinations their durations", () => {
    const crane = { ...loads({ dead: 1, crane: 50 }), loadCases: { crane: { type: 'floor', duration: 'impact' } } };
    expect(step(beam(crane), 'bending', 'C_D')).toBe(2);
    expect(step(beam(crane, 'nds:lrfd'), 'bending', 'lambda')).toBe(1.25);
    const own = {
      ...loads({ dead: 1, snow: 9, wind: 1 }),
      combinations: [{ cases: { dead: 1.2, snow: 1.6, wind: 0.5 } }],
    };
    expect(ids(beam(own, 'nds:lrfd').warnings)).toEqual(['lambda-of-given-combination']);
    expect(found(beam(own), 'bending').steps.find(({ symbol }) => symbol === 'C_D')?.value).toBe(1.6);
  });
});
