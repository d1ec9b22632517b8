import { check } from '@timbercodes/all';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const base = {
  id: 'F',
  type: 'frame',
  material: 'C24',
  section: '90x270 mm',
  service: 'dry',
  selfWeight: false,
  designedSeparately: ['joints', 'bracing'],
};
const run = (fields) =>
  check({ version: 1, code: 'ec5', elements: [{ ...base, ...fields }] }, { exhibits: true }).results[0];
const found = (result, id, part?) => result.checks.find((one) => one.id === id && one.part === part);
const step = (one, symbol) => one.steps.find((each) => each.symbol === symbol).value;
const near = (value, wanted, digits = 5) => expect(value / wanted).toBeCloseTo(1, digits);
const at = (x, y) => ({ x: `${x} mm`, y: `${y} mm` });
const chain = (ids) => [...ids].slice(1).map((to, index) => ({ id: ids[index] + to, from: ids[index], to }));

describe('a portal', () => {
  const portals = fc.record({
    span: fc.integer({ min: 3000, max: 8000 }),
    height: fc.integer({ min: 2000, max: 4000 }),
    q: fc.integer({ min: 1, max: 5 }),
    H: fc.integer({ min: 1, max: 4000 }),
  });
  const portal = ({ span, height, q, H }, { mirror = 1, ids = 'ABCD' } = {}) => {
    const places = {
      A: at(0, 0),
      B: at(0, height),
      M: at((mirror * span) / 3, height),
      C: at(mirror * span, height),
      D: at(mirror * span, 0),
    };
    const members = chain(ids);
    const beam = members.map(({ id }) => id).filter((id) => !/[AD]/.test(id));
    const loads = [
      { case: 'dead', member: beam, uniform: `${q} kN/m` },
      { case: 'dead', node: 'B', Fx: `${mirror * H} N` },
    ];
    return run({
      nodes: Object.fromEntries([...ids].map((id) => [id, places[id]])),
      members,
      supports: { A: 'fixed', D: 'pinned' },
      loads,
      length: { z: '2 m', lateral: '2 m' },
    });
  };

  it('has reactions that balance its loads, and is the same mirrored, renumbered or with a member split', () => {
    const property = fc.property(portals, (one) => {
      const plain = portal(one);
      const { A, D } = plain.analysis.cases.dead.reactions;
      near(A.Fy + D.Fy, one.q * one.span);
      near(A.Fx + D.Fx, -one.H);
      near(A.M + D.Fy * one.span, (one.q * one.span ** 2) / 2 + one.H * one.height);
      for (const change of [{ mirror: -1 }, { ids: 'DCBA' }, { ids: 'ABMCD' }]) {
        const other = portal(one, change);
        near(other.analysis.cases.dead.reactions.D.Fy, D.Fy);
        near(other.utilisation, plain.utilisation, 3);
      }
    });
    fc.assert(property, { numRuns: 8 });
  });
});

describe('a cantilever post', () => {
  const post = (load) =>
    run({
      nodes: { A: at(0, 0), B: at(0, 3000) },
      members: chain('AB'),
      supports: { A: 'fixed' },
      loads: [{ case: 'dead', node: 'B', Fy: load }],
    });
  it("buckles over Euler's length of twice its height", () =>
    near(step(found(post('-10 kN'), 'compression', 'AB'), 'l_y'), 6000, 3));
  it('fails beyond its critical load', () => {
    const euler = (Math.PI ** 2 * 11000 * 90 * 270 ** 3) / 12 / 6000 ** 2;
    near(found(post('-400 kN'), 'stability').utilisation, (1.35 * 400e3) / euler, 3);
  });
});

describe('a truss', () => {
  const truss = { shape: 'fink', span: '8 m', pitch: '30 deg' };
  const roof = {
    section: '45x145 mm',
    truss,
    loads: [{ case: 'dead', member: 'top', uniform: '0.5 kN/m', per: 'plan' }],
  };
  const simplified = { options: { simplifiedAnalysis: { a1: '300 mm', a2: '50 mm' } } };

  it('passes only once its joints and bracing are dealt with', () => {
    expect(run(roof)).toMatchObject({ status: 'pass', warnings: [] });
    expect(run({ ...roof, designedSeparately: [] }).notChecked.map(({ id }) => id)).toEqual(['joints', 'bracing']);
  });

  it('has, in the simplified analysis, node moments of 0.1125 w l² and shorter buckling lengths', () => {
    const result = run({ ...roof, ...simplified });
    near(found(result, 'bending', 'L0U1').demand, 1.35 * 0.1125 * 0.5 * 2000 ** 2);
    near(step(found(result, 'compression', 'L0U1'), 'l_y'), (0.8 * 2000) / Math.cos(Math.PI / 6));
    // 1.5 P / sin 30° in the pinned truss, and half of the bay's load along it.
    near(found(result, 'compression', 'L0U1').demand, 1.1 * 1.35 * (3000 + 250));
    expect(() => run({ ...roof, ...simplified, truss: { ...truss, pitch: '16 deg' } })).toThrow(/0.15 of the span/);
  });

  it('under node loads may use 70 % of its axial strength after the simplified analysis', () => {
    const loaded = { ...roof, loads: [{ case: 'dead', node: 'U2', Fy: '-2 kN' }] };
    const tie = (fields) =>
      found(run({ ...loaded, truss: { ...truss, joints: 'pinned' }, ...fields }), 'tension', 'L1L2');
    near(tie(simplified).capacity, 0.7 * tie({}).capacity);
    const heel = run({ ...loaded, ...simplified }).jointForces.find(({ member }) => member === 'L0L1');
    near(heel.tension, (1.1 * 1.35 * 1000 * Math.sqrt(3)) / 0.7);
  });

  it('under node loads keeps a stocky chord to 0.9 of (6.19)', () => {
    const stocky = {
      truss: { ...truss, span: '1 m', joints: 'rigid' },
      lateralRestraint: 'continuous',
      loads: [{ case: 'dead', node: 'U1', Fy: '-20 kN' }],
    };
    const combined = found(run(stocky), 'combined', 'L0U1');
    near(combined.utilisation, step(combined, 'eta_0') / 0.9);
  });

  it('creeps twice as much in its joints as in its timber', () => {
    const king = {
      truss: { shape: 'king-post', span: '6 m', pitch: '45 deg', joints: 'pinned' },
      slip: '10 kN/mm',
      loads: [{ case: 'dead', node: 'U1', Fy: '-10 kN' }],
    };
    // By virtual work: each rafter carries 1/√2 of the load, and each half of the tie 1/2.
    const timber = (1e4 * (3000 * Math.SQRT2 + 1500)) / (11000 * 90 * 270);
    const joints = (1e4 * 1.5 * 2) / 1e4;
    const final = run(king).deflections.find(({ criterion, location }) => criterion === 'fin' && /span/.test(location));
    near(final.deflection, 1.6 * timber + 2.2 * joints);
  });
});

describe('sheathing', () => {
  const sheathing = { t: '9 mm', fastenerCapacity: '400 N', fastenerSpacing: '150 mm', d: '3 mm' };
  const other = (element) => check({ version: 1, code: 'ec5', elements: [{ id: 'E', ...element }] }).results[0];

  it('racks by method B', () => {
    const wall = {
      type: 'wall',
      method: 'B',
      height: '2.4 m',
      panels: ['1.2 m', '6 m'],
      studSpacing: '555 mm',
      density: '350 kg/m3',
    };
    const { checks } = other({
      ...wall,
      sheathing: [sheathing, sheathing],
      forces: { racking: '5 kN', permanent: '5 kN/m' },
    });
    const s0 = (9700 * 3) / 350;
    const lengths = 1200 * 0.5 * (1 + 0.395 * 2 ** 0.4) + 6000 * 2 ** 0.4 * (1 + 0.395 * 0.4 ** 0.4);
    near(checks[0].capacity, (1.5 * 400 * lengths) / (0.86 * 150 + 0.57 * s0));
  });

  it('spans as a diaphragm of 2 to 6 depths', () => {
    const floor = {
      type: 'diaphragm',
      span: '10 m',
      depth: '4 m',
      sheathing,
      chordCapacity: '10 kN',
      forces: { uniform: '2 kN/m' },
    };
    const [shear, chord] = other(floor).checks;
    near(shear.utilisation, 2.5 / 3.2);
    near(chord.demand, 6250);
    expect(other({ ...floor, depth: '6 m' }).status).toBe('incomplete');
  });
});

it('takes a post that only a pattern compresses as free to sway', () => {
  const loads = [
    { case: 'floor', node: 'B', Fy: '10 kN' },
    { case: 'floor', member: 'AB', point: '5 kN', at: '1 m' },
  ];
  const post = run({ nodes: { A: at(0, 0), B: at(0, 3000) }, members: chain('AB'), supports: { A: 'fixed' }, loads });
  near(step(found(post, 'compression', 'AB'), 'l_y'), 7500);
});

describe('a level member', () => {
  const beam = { nodes: { A: at(0, 0), B: at(6000, 0) }, members: chain('AB'), supports: { A: 'pinned', B: 'roller' } };
  const warned = (fields) => run({ ...beam, ...fields }).warnings.map(({ id }) => id);

  it('may carry its own weight alone', () => {
    near(
      run({ ...beam, selfWeight: true, loads: [] }).analysis.cases.dead.reactions.B.Fy,
      420 * 9.81e-9 * 90 * 270 * 3000,
    );
    expect(() => run({ ...beam, loads: [] })).toThrow(/holds no load/);
  });

  it('warns where uplift needs restraints on an edge that purlins do not hold', () => {
    // 1.5 x 0.8 x 6² / 8 = 5.4 kN*m, against 9.1 kN*m when held and, with k_crit = 0.28, 2.5 kN*m when free.
    const under = (uniform) => ({
      section: '45x270 mm',
      lateralRestraint: '400 mm',
      loads: [{ case: 'wind', member: 'AB', uniform }],
    });
    const backwards = { members: [{ id: 'AB', from: 'B', to: 'A' }] };
    expect(warned(under('-0.8 kN/m'))).toContain('free-edge');
    expect(warned({ ...under('-0.8 kN/m'), ...backwards })).toContain('free-edge');
    expect(warned({ ...under('-0.8 kN/m'), restraintEdge: 'both' })).not.toContain('free-edge');
    expect(warned(under('-0.3 kN/m'))).not.toContain('free-edge');
    expect(warned(under('0.8 kN/m'))).toEqual([]);
    expect(warned({ ...under('0.8 kN/m'), ...backwards })).toEqual([]);
  });

  it('is refused once for a joint without stiffness', () => {
    const loads = [{ case: 'dead', node: 'B', Fx: '1 kN' }];
    expect(() => run({ ...beam, loads, ends: '0 kN*m/rad' })).toThrow(/^[^\n]*above zero[^\n]*$/);
  });
});

it('puts nothing of a load on plan on an upright member', () => {
  const { analysis, warnings } = run({
    nodes: { A: at(0, 0), B: at(0, 3000), C: at(1000, 3000) },
    members: chain('ABC'),
    supports: { A: 'fixed' },
    loads: [{ case: 'snow', member: ['AB', 'BC'], uniform: '1 kN/m', per: 'plan' }],
  });
  near(analysis.cases.snow.reactions.A.Fy, 1000);
  expect(warnings.map(({ id }) => id)).toContain('upright-on-plan');
});
