import { check } from '@timbercodes/all';
import { describe, expect, it } from 'vitest';
import { ids } from '../../../../verification/src/results.js';

const base = { id: 'B', type: 'beam', material: 'C24', section: '90x300 mm', service: 'dry', spans: ['4 m'] };
const plain = {
  ...base,
  selfWeight: false,
  shearDeformation: false,
  lateralRestraint: 'continuous',
  restraintEdge: 'both',
};
const run = (fields, code = 'ec5') =>
  check({ version: 1, code, elements: [{ ...plain, ...fields }] }, { exhibits: true }).results[0];
const found = (result, id) => result.checks.find((one) => one.id === id);
const near = (value, wanted) => expect(value / wanted).toBeCloseTo(1, 6);
const dead = { case: 'dead', uniform: '1 kN/m' };
const floor = { case: 'floor', uniform: '2 kN/m' };
const EI = (11_000 * 90 * 300 ** 3) / 12;

describe('a simple span', () => {
  it('shows its moment as formulas, with the combination and the place', () => {
    const bending = found(run({ loads: [dead, floor] }), 'bending');
    near(bending.demand, ((1.35 + 3) * 4000 ** 2) / 8);
    expect(bending).toMatchObject({ combination: '1.35 dead + 1.5 floor', location: 'midspan' });
    expect(bending.steps.map(({ formula }) => formula)).toContain('q_floor * L^2 / 8');
  });

  it('adds its own weight', () => {
    near(run({ loads: [], selfWeight: true }).reactions[0].cases.dead.max, 420e-9 * 9.81 * 90 * 300 * 2000);
  });

  it('takes partial, varying and area loads', () => {
    const { reactions } = run({
      loads: [
        { case: 'dead', varying: ['0 kN/m', '3 kN/m'] },
        { case: 'snow', area: '1 kPa', width: '2 m', from: '3 m' },
      ],
    });
    near(reactions[1].cases.dead.max, 4000);
    near(reactions[1].cases.snow.max, 2000 * (3.5 / 4));
  });

  it('gives each criterion as a length and as span/n, less camber where that counts', () => {
    const { deflections } = run({ loads: [dead], camber: '1 mm' });
    const elastic = (5 * 4000 ** 4) / (384 * EI);
    const of = (id) => deflections.find(({ criterion }) => criterion === id);
    near(of('inst').spanOver, 4000 / elastic);
    near(of('fin').deflection, 1.6 * elastic);
    near(of('netFin').deflection, 1.6 * elastic - 1);
    const options = { deflectionLimits: { netFin: 250 } };
    near(found(run({ loads: [dead], camber: '1 mm', options }), 'deflection').demand, 1.6 * elastic - 1);
  });

  it("gives a case's point loads their own factor where the code does", () => {
    const loads = [floor, { case: 'floor', point: '3 kN', at: '2 m' }];
    const { deflections } = run({ material: 'F17', loads }, 'as1720');
    const stiffness = (14_000 * 90 * 300 ** 3) / 12;
    const wanted = ((0.7 * 5 * 2 * 4000 ** 4) / 384 + (3000 * 4000 ** 3) / 48) / stiffness;
    near(deflections.find(({ criterion }) => criterion === 'shortTerm').deflection, wanted);
  });

  it('finds the bearing length that just passes', () => {
    const loads = [dead, { case: 'floor', uniform: '12 kN/m' }];
    const needed = run({ loads }).reactions[0].bearingLengthNeeded;
    const statusAt = (length) => found(run({ loads, bearing: { length: `${length} mm` } }), 'bearing').status;
    expect([statusAt(needed - 1), statusAt(needed)]).toEqual(['fail', 'pass']);
  });

  it('says what the job leaves out, and warns of nothing', () => {
    const { assumptions, warnings } = run({ loads: [dead, floor] });
    expect(ids(assumptions)).toEqual(expect.arrayContaining(['no-bearing', 'no-concentrated-load']));
    expect(warnings).toEqual([]);
  });
});

describe('a continuous beam', () => {
  it('names the pattern of each effect', () => {
    const { steps } = found(run({ spans: ['4 m', '4 m', '4 m'], loads: [floor] }), 'bending');
    const moment = steps.find(({ symbol }) => symbol === 'M_floor');
    near(moment.value, (-7 / 60) * 2 * 4000 ** 2);
    expect(moment.source).toBe('analysis of floor on span 1, span 2, at support B');
  });

  it('shows the weight and the stiffness that went into the analysis, and says that a density is a default', () => {
    const result = run({ spans: ['4 m', '3 m'], material: 'SC24', selfWeight: true, loads: [floor] }, 'cib');
    const symbols = (id) => found(result, id).steps.map(({ symbol }) => symbol);
    expect([symbols('bending'), symbols('deflection')]).toEqual([
      expect.arrayContaining(['q_self']),
      expect.arrayContaining(['I']),
    ]);
    expect(ids(result.assumptions)).toContain('default-density');
  });

  it('warns of the force that holds down a short end span', () => {
    const { warnings, reactions } = run({ spans: ['4 m', '1 m'], loads: [{ ...floor, to: '4 m' }] });
    near(reactions[2].uplift, (1.5 * 2 * 4000 ** 3) / (8 * 5000) / 1000);
    expect(ids(warnings)).toEqual(['uplift']);
  });

  it('limits an overhang by twice its length', () => {
    const { deflections } = run({ overhangs: { left: '1 m' }, loads: [{ case: 'dead', point: '1 kN', at: '0 m' }] });
    const tip = deflections.find(({ criterion, location }) => criterion === 'inst' && location === 'left overhang');
    near(tip.deflection, (1000 * 1000 ** 2 * 5000) / (3 * EI));
    near(tip.limit, 2000 / 300);
  });

  it('has the support moment of an endless beam over 50 spans', () => {
    const { exhibits } = run({ spans: Array(50).fill('4 m'), loads: [{ case: 'dead', uniform: '1 kN/m' }, floor] });
    const hogging = exhibits.find(({ title }) => title === 'Design moment').series[1].points;
    const [, middle] = hogging.find(([x]) => Math.abs(x - 100_000) < 1e-3);
    // Dead load gives wL²/12, and the worst pattern (1 + √3)/24 wL².
    near(middle, -(1.35 / 12 + (3 * (1 + Math.sqrt(3))) / 24) * 4000 ** 2);
  });
});

describe('shear', () => {
  const nds = { material: 'DF-L No.2', section: '4x12' };
  const depth = 11.25 * 25.4;

  it('leaves out the load within the depth of each face of an inner support', () => {
    near(found(run({ ...nds, spans: ['4 m', '4 m'], loads: [dead] }, 'nds'), 'shear').demand, 2500 - depth);
  });

  it('counts a point load near the right support by its distance', () => {
    const { demand } = found(run({ ...nds, loads: [{ case: 'dead', point: '10 kN', at: '3.9 m' }] }, 'nds'), 'shear');
    near(demand, (10_000 * 0.975 * 100) / depth);
  });

  it('is not relieved under uplift', () => {
    near(found(run({ ...nds, loads: [{ case: 'wind', uniform: '-1 kN/m' }] }, 'nds'), 'shear').demand, 0.6 * 2000);
  });

  it('is checked at the notched end alone', () => {
    const loads = [{ case: 'dead', point: '10 kN', at: '2.2 m' }];
    const shear = found(run({ loads, notch: { depth: '100 mm', x: '50 mm' }, notchAt: 'left' }), 'shear');
    near(shear.demand, 1.35 * 4500);
    expect(shear.location).toBe('notch at support A');
  });

  it('leaves a notch under an overhang incomplete', () => {
    const { notChecked } = run({ loads: [dead], overhangs: { left: '1 m' }, notch: { depth: '30 mm', x: '50 mm' } });
    expect(ids(notChecked)).toEqual(['notch-bending']);
  });
});

describe('a rafter', () => {
  const sloping = { slope: '30 deg', measured: 'plan' };
  const cos = Math.cos(Math.PI / 6);

  it('has the moment of its span on plan under a load on plan, with axial force', () => {
    const result = run({ ...sloping, loads: [{ ...dead, per: 'plan' }] });
    near(found(result, 'bending').demand, (1.35 * 4000 ** 2) / 8);
    near(found(result, 'compression').demand, 1.35 * 2000 * 0.5);
    expect(found(result, 'combined').utilisation).toBeGreaterThan(found(result, 'bending').utilisation);
  });

  it('carries more under a load on slope', () => {
    near(
      found(run({ ...sloping, loads: [{ ...dead, per: 'slope' }] }), 'bending').demand,
      (1.35 * 4000 ** 2) / 8 / cos,
    );
  });

  it('buckles over twice its overhang', () => {
    const loads = [{ case: 'dead', point: '1 kN', at: '3 m' }];
    const { steps, demand } = found(
      run({ slope: '30 deg', measured: 'slope', spans: ['1 m'], overhangs: { right: '2 m' }, loads }),
      'compression',
    );
    near(demand, 1.35 * 500);
    expect(steps.find(({ symbol }) => symbol === 'l_c').value).toBe(4000);
  });

  it('pushes sideways under wind', () => {
    const { reactions } = run({ ...sloping, loads: [{ case: 'wind', uniform: '1 kN/m', direction: 'normal' }] });
    near(reactions[0].horizontal, 1.5 * (4000 / cos) * 0.5);
  });
});

describe('bad input', () => {
  it.each([
    [{ loads: [{ case: 'dead', point: '1 kN', at: '5 m' }] }, /loads\[0\]\.at: .*ends at/],
    [{ loads: [{ case: 'dead', point: '1 kN' }] }, /loads\[0\]\.at: is missing/],
    [{ loads: [{ case: 'dead', area: '1 kPa' }] }, /loads\[0\]\.area: .*spacing/],
    [{ loads: [{ ...dead, area: '1 kPa' }] }, /cannot stand beside uniform/],
    [{ loads: [{ ...dead, from: '2 m', to: '1 m' }] }, /to: must lie beyond from/],
    [{ loads: [{ ...dead, case: 'live' }] }, /Did you mean "floor"/],
    [{ loads: [] }, /holds no load/],
    [{ loads: [dead], spans: Array(51).fill('1 m') }, /51 entries.*50/],
    [{ loads: [dead], slope: '20 deg' }, /measured: .*plan or slope/],
    [{ loads: [dead], slope: '20 deg', measured: 'plan' }, /loads\[0\]\.per: is missing/],
    [{ loads: [dead], bearing: { length: ['50 mm'] } }, /1 entries for 2 supports/],
    [{ loads: [dead], spans: ['3 m', '3 m'], camber: '5 mm' }, /camber: is for a single span/],
  ])('is refused: %j', (fields, message) => expect(() => run(fields)).toThrow(message));

  it.each([{ spans: ['400 m'], loads: [dead] }, { loads: [{ ...dead, uniform: '2 kN/mm' }] }])(
    'is warned of: %j',
    (fields) => {
      expect(ids(run(fields).warnings)).toContain('implausible-value');
    },
  );
});
