import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, near } from '../../../../verification/src/results.js';
import { check } from '../beam/index.js';

const uniform = (loads) => Object.entries(loads).map(([name, load]) => ({ case: name, uniform: `${load} kN/m` }));
const beam = checkerOf(check, {
  type: 'beam',
  material: 'F17',
  section: '90x290 mm',
  service: 'dry',
  spans: ['4 m'],
  lateralRestraint: 'continuous',
  restraintEdge: 'both',
  selfWeight: false,
  loads: uniform({ dead: 1 }),
});
const Md = (0.85 * 42 * 90 * 290 ** 2) / 6;
const I = (90 * 290 ** 3) / 12;
const sag = (5 * 4000 ** 4) / (384 * 14000 * I);
const deflection = (fields) => found(beam(fields), 'deflection').demand;

describe('combinations', () => {
  it.each([
    [{ dead: 4, floor: 1 }, 1.2 * 4 + 1.5 * 0.4, 0.57],
    [{ dead: 1, floor: 3, storage: 1 }, 1.2 + 1.5 * 4, 0.8],
    [{ dead: 1, floor: 2, roof: 3 }, 1.2 + 1.5 * 5, 0.94],
    [{ dead: 1, floor: 1, roof: 1, snow: 4 }, 1.2 + 4 + 0.4, 0.8],
    [{ dead: 1, storage: 1, snow: 1, wind: 6 }, 1.2 + 6 + 0.6, 1],
    [{ dead: 1, floor: 1, wind: -8 }, 8 - 0.9, 1],
    [{ floor: 2 }, 3, 0.8],
  ])('finds the worst of %j', (loads, load, k1) => {
    const bending = found(beam({ loads: uniform(loads) }), 'bending');
    near(bending.demand, load * 2e6);
    near(bending.capacity, k1 * Md);
  });

  it("takes a case's own duration and factors", () => {
    const loads = uniform({ dead: 1, snow: 4 });
    near(capacity(beam({ loads, loadCases: { snow: { duration: '5 days' } } }), 'bending'), 0.94 * Md);
    const tank = {
      loads: uniform({ dead: 1, tank: 2 }),
      loadCases: { tank: { type: 'storage', duration: '50+ years' } },
    };
    near(found(beam(tank), 'bending').utilisation, (4.2 * 2e6) / (0.57 * Md));
    near(deflection(tank), 2 * 3 * sag);
    near(deflection({ loads: uniform({ dead: 1, floor: 2 }), loadCases: { floor: { psi2: 0.8 } } }), 2 * 2.6 * sag);
    expect(() => beam({ loads, loadCases: { snow: { duration: 'short-term' } } })).toThrow(/loadCases.snow.duration/);
  });

  it("gives the job's own combination the duration of its shortest load", () => {
    near(
      capacity(
        beam({ loads: uniform({ dead: 1, roof: 1 }), combinations: [{ cases: { dead: 1, roof: 2 } }] }),
        'bending',
      ),
      0.94 * Md,
    );
  });
});

describe('deflection', () => {
  it.each([
    [{ service: 'humid' }, 2],
    [{ service: 'wet' }, 3],
    [{ options: { emc: 26 } }, 3],
    [{ green: true }, 3],
    [{ factors: { j2: 1.5 } }, 1.5],
    [{ service: 'humid', material: { kind: 'lvl', fm: '48 MPa', fv: '5 MPa', E: '14000 MPa' } }, 2 / 0.9],
  ])('creeps under %j', (fields, factor) => near(deflection(fields), factor * sag));

  it('takes a point load in full in the short term', () => {
    const loads = [...uniform({ roof: 1 }), { case: 'roof', point: '2 kN', at: '2 m' }];
    near(deflection({ loads }), 0.7 * sag + (2000 * 4000 ** 3) / (48 * 14000 * I));
  });

  it('takes limits by criterion', () => {
    near(capacity(beam({ options: { deflectionLimits: { shortTerm: 800 } } }), 'deflection'), 5);
    near(capacity(beam({ options: { deflectionLimits: { shortTerm: 400 } } }), 'deflection'), 4000 / 300);
    near(capacity(beam({ options: { deflectionLimits: 500 } }), 'deflection'), 8);
  });

  it('passes with a warning that wind was left out', () => {
    const result = beam({ loads: uniform({ dead: 1, wind: 1 }) });
    expect([result.status, ids(result.warnings)]).toEqual(['pass', ['deflection-not-checked']]);
  });
});

it.each([
  [{ material: 'F7' }, 700],
  [{ material: 'F7', options: { seasoned: false } }, 850],
  [{ material: 'F7', options: { hardwood: true, seasoned: false } }, 1250],
  [{ material: 'F17' }, 1100],
  [{ material: 'GL17' }, 700],
  [{ material: 'GL18' }, 1100],
  [{ material: 'MGP12', options: { species: 'hoop pine' } }, 550],
  [{ options: { species: 'blackbutt', seasoned: false } }, 1150],
  [
    {
      material: { fm: '30 MPa', fv: '3 MPa', E: '9 GPa', densityMean: '620 kg/m3' },
      options: { species: 'blackbutt' },
    },
    620,
  ],
])('weighs %j', (fields, density) => {
  near(found(beam({ ...fields, selfWeight: true }), 'bending').demand, 1.35 * (1 + density * 9.81e-9 * 90 * 290) * 2e6);
});

it("leaves out loads within 1.5 d of a support's face only when asked, and warns", () => {
  near(found(beam(), 'shear').demand, 1.35 * 2000);
  const loads = [...uniform({ dead: 1 }), { case: 'dead', point: '1 kN', at: '400 mm' }];
  const result = beam({ loads, bearing: { length: '100 mm' }, options: { reduceShear: true, strengthGroup: 'SD3' } });
  // The far support still has its tenth of the point load.
  near(found(result, 'shear').demand, 1.35 * (2000 - 435 - 50 + 100));
  expect(ids(result.warnings)).toEqual(['unverified-shear-relief']);
});

describe('unequal spans', () => {
  it.each([[['2.4 m', '4.2 m']], [['4.2 m', '2.4 m']]])(
    'over %j, shares load as the shorter and buckles as the longer',
    (spans) => {
      const shared = { section: '45x290 mm', loadSharing: true, spacing: '600 mm', lateralRestraint: undefined };
      const bending = found(beam({ ...shared, spans }), 'bending');
      const k9 = 1 + 0.2 * (1 - (2 * 600) / 2400);
      const k12 = 200 / (0.98 * 1.25 * (290 / 45) * Math.sqrt(4200 / 290)) ** 2;
      expect(bending.location).toBe('support B, hogging');
      near(bending.demand, (1.35 * (2400 ** 3 + 4200 ** 3)) / (8 * 6600));
      near(bending.capacity, (0.57 * k9 * k12 * Md) / 2);
    },
  );
});
