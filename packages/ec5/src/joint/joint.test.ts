// Expected values are worked out beside each test, from the equations of EN 1995-1-1.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../../../../verification/src/arbitraries.js';
import { check } from './index.js';
import { leastDistances } from './least-distances.js';

const timber = (t: number, more = {}) => ({ material: 'C24', t: `${t} mm`, angle: '0 deg', ...more });
const steel = (t: number) => ({ material: 'steel', t: `${t} mm` });
const panel = (kind: string) => ({ material: { kind, density: '500 kg/m3' }, t: '15 mm' });
const bolt = { kind: 'bolt', d: '12 mm', fu: '400 MPa' };
const screw = {
  kind: 'screw',
  d: '8 mm',
  d1: '5.2 mm',
  fu: '600 MPa',
  thread: '100 mm',
  threadHead: '100 mm',
  fax: '12 MPa',
  ftens: '20 kN',
};

function run(fields: object, code = 'ec5') {
  const element = {
    id: 'X',
    type: 'joint',
    service: 'dry',
    duration: 'medium-term',
    fastener: bolt,
    layers: [timber(45), timber(70), timber(45)],
    forces: { lateral: '1 kN' },
    ...fields,
  };
  const [result] = check({ version: 1, code, elements: [element] } as never, { exhibits: true }).results;
  const of = (id: string) => result!.checks.find((entry) => entry.id === id)!;
  const step = (symbol: string, id = 'lateral') => of(id).steps.find((entry) => entry.symbol === symbol)?.value;
  const ids = (list: 'warnings' | 'assumptions' | 'notChecked') => result![list].map(({ id }) => id);
  return { ...result!, of, step, ids, capacity: of('lateral')?.capacity as number };
}

const design = 0.8 / 1.3;
const fh = 0.082 * 0.88 * 350;
const My = 0.3 * 400 * 12 ** 2.6;

describe('what always holds', () => {
  test('swapping the members of a single-shear joint changes nothing', () => {
    const layer = fc.record({
      t: fc.integer({ min: 20, max: 200 }),
      angle: fc.integer({ min: 0, max: 90 }),
      material: fc.constantFrom('C16', 'GL28h', 'D40'),
    });
    fc.assert(
      fc.property(layer, layer, (...pair) => {
        const layers = pair.map(({ t, angle, material }) => timber(t, { material, angle: `${angle} deg` }));
        const capacity = (order: object[]) =>
          run({
            layers: order,
            fastener: { ...bolt, washer: '36 mm' },
            layout: { rows: 2, perRow: 3, a1: '84 mm', a2: '60 mm' },
          }).capacity;
        expect(capacity([...layers].reverse()) / capacity(layers)).toBeCloseTo(1, 9);
      }),
      { numRuns: 40 },
    );
  });

  test('the capacity is continuous from a thin plate to a thick one', () => {
    fc.assert(
      fc.property(
        fc.oneof(between(3, 15), fc.constantFrom(6, 12)),
        fc.integer({ min: 30, max: 200 }),
        fc.boolean(),
        (ts, t, double) => {
          const capacity = (plate: number) =>
            run({ closeFit: true, layers: [steel(plate), timber(t), ...(double ? [steel(plate)] : [])] }).capacity;
          expect(capacity(ts + 1e-4) / capacity(ts - 1e-4)).toBeCloseTo(1, 3);
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('lateral capacity', () => {
  test('names the governing mode among all four, and gives the stiffness', () => {
    const result = run({ layers: [timber(100), timber(150), timber(100)], layout: { perRow: 2, a1: '160 mm' } });
    expect(result.of('lateral')).toMatchObject({
      mode: 'k',
      mechanism: 'two hinges',
      modes: ['g', 'h', 'j', 'k'].map((mode) => ({ mode })),
    });
    expect(result.capacity).toBeCloseTo(
      design * 2 * 1.15 * Math.sqrt(2 * My * fh * 12) * 2 ** 0.9 * (160 / 156) ** 0.25,
      6,
    );
    const K = (2 * 420 ** 1.5 * 12) / 23;
    expect(result['stiffness']).toMatchObject({
      Kser: expect.closeTo(2 * K, 6),
      Kfin: expect.closeTo((2 * K) / 2.2, 6),
      rotational: { Kser: expect.closeTo(K * 2 * 80 ** 2, 3) },
      clearance: 1,
      unverified: ['Kfin'],
    });
  });

  test('a plate with loose holes is thin, and says so', () => {
    const result = run({ layers: [steel(12), timber(40)] });
    expect(result.capacity).toBeCloseTo(design * 0.4 * fh * 40 * 12, 6);
    expect(result.ids('assumptions')).toContain('loose-holes');
  });

  test('four planes of thin timber all fail in embedment', () => {
    expect(run({ layers: [10, 20, 20, 20, 10].map((t) => timber(t)) }).capacity).toBeCloseTo(
      design * 4 * fh * 10 * 12,
      6,
    );
  });

  test.each([
    ['plywood', 'nail', 0.11 * 500 * 3 ** -0.3],
    ['hardboard', 'nail', 30 * 3 ** -0.3 * 15 ** 0.6],
    ['plywood', 'bolt', 0.11 * 0.88 * 500],
    ['particleboard', 'bolt', 50 * 12 ** -0.6 * 15 ** 0.2],
  ])('embedment of %s under a %s', (kind, fastener, expected) => {
    const fields = {
      fastener: fastener === 'nail' ? { kind: 'nail', d: '3 mm' } : bolt,
      layers: [panel(kind), timber(50)],
      factors: { kmod: 0.7 },
    };
    expect(run(fields).step('f_h_1_k')).toBeCloseTo(expected, 9);
  });

  test('square nails in drilled holes', () => {
    const result = run({
      fastener: { kind: 'nail', d: '4 mm', shank: 'square' },
      predrilled: true,
      layers: [timber(60), timber(60)],
    });
    expect(result.capacity).toBeCloseTo(
      design * 1.15 * Math.sqrt(2 * 0.45 * 600 * 4 ** 2.6 * 0.082 * 0.96 * 350 * 4),
      6,
    );
  });

  test('a lasting force that reverses is increased, and both ends are loaded', () => {
    const fields = { forces: { lateral: '4 kN', reversed: '2 kN' }, layout: { a3c: '60 mm' } };
    expect(run(fields).of('lateral').demand).toBe(5000);
    expect(run({ ...fields, duration: 'short-term' }).of('lateral').demand).toBe(4000);
    expect(run(fields).of('spacing').utilisation).toBeCloseTo(84 / 60);
  });

  test('block shear of a single row needs no tensile strength', () => {
    const material = { density: '350 kg/m3', fv: '4 MPa' };
    const layers = [steel(6), timber(60, { material }), steel(6)];
    const { capacity } = run({ layers, layout: { perRow: 2, a1: '80 mm', a3t: '90 mm' } }).of('block-shear');
    expect(capacity).toBeCloseTo(design * 0.7 * 4 * 60 * 2 * (80 - 13 + 90 - 6.5), 6);
  });

  test.each([
    [{ kind: 'screw', d: '4 mm', fu: '600 MPa' }, 'root-diameter-assumed'],
    [{ kind: 'nail', d: '4 mm', shank: 'ringed' }, 'yield-moment-assumed'],
    [bolt, 'no-rope-effect'],
  ])('the defaults of %o are assumptions, not warnings', (fastener, id) => {
    const { ids } = run({ fastener, layout: { perRow: 2, a1: '84 mm' } });
    expect(ids('warnings')).toEqual([]);
    expect(ids('assumptions')).toContain(id);
  });

  test('Italy has its own partial factor', () => {
    expect(run({}).capacity / run({}, 'ec5:it').capacity).toBeCloseTo(1.5 / 1.3);
  });

  test.each([
    [steel(2), 20, 0.4 * 20],
    [steel(2), 200, 1.4 * Math.sqrt(My / (fh * 12))],
    [steel(12), 200, 2 * Math.sqrt(My / (fh * 12))],
    [steel(12), 50, 50 * (Math.sqrt(2 + (4 * My) / (fh * 12 * 50 ** 2)) - 1)],
  ])('the depth of a plug follows the mode: %#', (plate, t, depth) => {
    expect(
      run({ closeFit: true, layers: [plate, timber(t)], layout: { a3t: '90 mm' } }).step('t_ef', 'block-shear'),
    ).toBeCloseTo(depth, 9);
  });
});

describe('axial forces', () => {
  test('a bolt bears on its washers, and the two utilisations add', () => {
    const result = run({
      fastener: { ...bolt, d: '14 mm', washer: '42 mm' },
      forces: { lateral: '2 kN', axial: '2 kN' },
    });
    expect(result.of('withdrawal').capacity).toBeCloseTo(design * 3 * 2.5 * (Math.PI / 4) * (42 ** 2 - 15 ** 2), 6);
    expect(result.of('combined').utilisation).toBeCloseTo(
      result.of('lateral').utilisation + result.of('withdrawal').utilisation,
    );
  });

  test.each([
    [12.2, 13],
    [15, 15],
  ])('over a hole of %d mm a washer bears outside %d mm', (hole, inner) => {
    const fields = {
      fastener: { ...bolt, washer: '36 mm' },
      layout: { hole: `${hole} mm` },
      forces: { axial: '1 kN' },
    };
    expect(run(fields).of('withdrawal').capacity).toBeCloseTo(design * 7.5 * (Math.PI / 4) * (36 ** 2 - inner ** 2), 6);
  });

  test('a screw that slants to the grain has more thread in a layer than that is thick', () => {
    const fields = { fastener: { ...screw, axisAngle: '45 deg' }, forces: { axial: '1 kN' } };
    const capacity = (t: number) => run({ ...fields, layers: [timber(t), timber(120)] }).of('withdrawal').capacity;
    expect(capacity(80)).toBeCloseTo((design * 12 * 8 * 100) / 1.1, 6);
    expect(capacity(60)).toBeCloseTo((design * 12 * 8 * 60 * Math.SQRT2) / 1.1, 6);
  });

  test('a shear force beside a joint that is only pulled still splits the member', () => {
    const { demand, capacity } = run({
      fastener: { ...bolt, washer: '36 mm' },
      layers: [timber(45), timber(70, { angle: '90 deg', h: '200 mm', he: '100 mm' })],
      forces: { axial: '1 kN', shear: '3 kN' },
    }).of('splitting');
    expect([demand, capacity]).toEqual([3000, expect.closeTo(design * 14 * 70 * Math.sqrt(200), 6)]);
  });

  test('a ringed nail in green timber, gripping over 7 d', () => {
    const fastener = {
      kind: 'nail',
      d: '4 mm',
      shank: 'ringed',
      fax: '6 MPa',
      fhead: '20 MPa',
      head: '8 mm',
      thread: '28 mm',
    };
    expect(
      run({ fastener, green: true, layers: [timber(30), timber(40)], forces: { axial: '0.1 kN' } }).of('withdrawal')
        .capacity,
    ).toBeCloseTo(design * 0.5 * 4 * 4 * 28, 9);
  });

  test('no more thread counts than is in the timber', () => {
    const result = run({
      fastener: { ...screw, d1: undefined },
      layers: [timber(100), timber(60)],
      forces: { lateral: '1 kN', axial: '1 kN' },
    });
    expect(result.of('withdrawal').capacity).toBeCloseTo(design * 12 * 8 * 60, 6);
    expect(result.step('d_ef')).toBeCloseTo(1.1 * 0.6 * 8);
  });

  test("a staple's declared capacity gives each leg its rope effect", () => {
    expect(
      run({ fastener: { kind: 'staple', d: '2 mm', Fax: '160 N' }, layers: [timber(30), timber(40)] }).step('F_rope'),
    ).toBe(20);
  });

  const nail = {
    fastener: { kind: 'nail', d: '3 mm', head: '7 mm' },
    layers: [timber(30), timber(40)],
    forces: { axial: '0.1 kN' },
  };
  test.each([
    ['a dowel', { fastener: { ...bolt, kind: 'dowel' }, forces: nail.forces }, 'incomplete'],
    ['a bolt without washers', { forces: nail.forces }, 'incomplete'],
    ['smooth nails under a permanent pull', { ...nail, duration: 'permanent' }, 'incomplete'],
    ['a nail that grips over 8 d', { ...nail, layers: [timber(30), timber(24)] }, 'fail'],
    ['smooth nails in end grain', { ...nail, endGrain: true }, 'fail'],
    ['a bolt in end grain', { endGrain: true }, 'incomplete'],
    ['fasteners that are pushed in', { forces: { lateral: '1 kN', axial: '-1 kN' } }, 'incomplete'],
    [
      'dense timber that is not drilled',
      { ...nail, predrilled: false, layers: [timber(30, { material: 'D40' }), timber(40)] },
      'fail',
    ],
    [
      'a thick nail that is not drilled',
      { fastener: { kind: 'nail', d: '7 mm' }, predrilled: false, layers: [timber(90), timber(90)] },
      'fail',
    ],
    ['concrete', { layers: [timber(45), { material: 'concrete', t: '100 mm' }] }, 'incomplete'],
  ])('%s never passes', (_, fields, status) => {
    expect(run(fields).status).toBe(status);
  });
});

describe('inclined screws', () => {
  const fields = {
    fastener: { ...screw, inclination: '45 deg' },
    layers: [timber(80), timber(80)],
    layout: { perRow: 2, a1: '100 mm' },
  };
  const one = (design * 12 * 8 * 100) / 1.1;
  const c = Math.SQRT1_2;

  test('as ties with friction, and in crossed pairs', () => {
    expect(run(fields).capacity).toBeCloseTo(2 ** 0.9 * one * 1.25 * c, 6);
    expect(run({ ...fields, fastener: { ...fields.fastener, crossed: true, Fbuckling: '5 kN' } }).capacity).toBeCloseTo(
      (one + 4000) * c,
      6,
    );
  });

  test('with an axial force both are resolved along and across the screws', () => {
    const result = run({ ...fields, forces: { lateral: '2 kN', axial: '2 kN' } });
    expect(result.of('combined').utilisation).toBeCloseTo(((4000 * c) / (2 ** 0.9 * one)) ** 2, 9);
    expect(result.of('withdrawal').capacity).toBeCloseTo(result.capacity, 6);
  });
});

describe('connectors', () => {
  const ring = { kind: 'split-ring', dc: '65 mm', he: '15 mm' };
  test('three rings in a row count as 2.85', () => {
    const result = run({ connector: ring, layout: { perRow: 3, a1: '130 mm', a3t: '130 mm' } });
    expect(result.capacity).toBeCloseTo(design * 2 * 2.85 * (70 / 75) * 35 * 65 ** 1.5, 6);
    expect(result.of('spacing').utilisation).toBeCloseTo(1);
  });

  test('only a single-sided toothed plate lies against steel, and the list of those is unverified', () => {
    const against = (type: string) =>
      run({ layers: [steel(6), timber(60)], connector: { kind: 'toothed-plate', type, dc: '50 mm', he: '6 mm' } });
    expect(against('C2').ids('assumptions')).toContain('single-sided-plate');
    expect(() => against('C1')).toThrow(/cannot lie against steel/);
  });

  test('one ring at an unloaded end can only crush the timber', () => {
    expect(run({ connector: ring, layout: { a3c: '80 mm' } }).capacity).toBeCloseTo(
      design * 2 * (70 / 75) * 15 * 31.5 * 65,
      6,
    );
  });

  test.each([
    ['C1', 18, 1.5, 0.375],
    ['C10', 25, 2, 0.5],
  ])('a toothed plate %s adds to its bolt', (type, factor, end, slip) => {
    const result = run({ connector: { kind: 'toothed-plate', type, dc: '50 mm', he: '6 mm' } });
    expect(result.capacity - run({}).capacity).toBeCloseTo(
      design * 2 * factor * Math.min(1, 84 / (end * 50)) * 50 ** 1.5,
      6,
    );
    expect(result['stiffness']).toMatchObject({ perPlane: expect.closeTo(slip * 420 * 50, 6) });
  });
});

describe('rows off a grid', () => {
  const zigzag = (pitch: number, offset: number) => ({
    points: [0, 1, 2, 3, 4, 5].map((index) => [`${index * pitch} mm`, `${(index % 2) * offset} mm`]),
  });
  const connector = { kind: 'split-ring', dc: '65 mm', he: '15 mm' };
  const nail = { kind: 'nail', d: '4 mm' };
  test.each([
    ['bolts that are nearly in line', {}, zigzag(60, 25), 6 ** 0.9 * (65 / 156) ** 0.25],
    ['bolts in lines 4 d apart', {}, zigzag(60, 48), 2 * 3 ** 0.9 * (120 / 156) ** 0.25],
    ["rings that lie in each other's path", { connector }, zigzag(140, 60), 2 + 0.7 * 4],
    ['rings in lines 1.2 dc apart', { connector }, zigzag(140, 78), 2 * 2.85],
    ['nails that are staggered by d', { fastener: nail }, zigzag(40, 4), 6],
  ])('%s', (_, fields, layout, effective) => {
    expect(run({ ...fields, layout }).step('N_ef')).toBeCloseTo(effective, 9);
  });
});

describe('groups under moment', () => {
  test('NTNU Example C3: the bolt at 39 degrees carries 13108 N against 16146 N', () => {
    const side = timber(75, { material: 'C30' });
    const result = run({
      service: 'humid',
      duration: 'short-term',
      fastener: { ...bolt, fu: '800 MPa', washer: '48 mm' },
      layers: [side, timber(115, { material: { kind: 'glulam', density: '430 kg/m3' } }), side],
      layout: { rows: 2, perRow: 3, a1: '90 mm', a2: '80 mm' },
      forces: { lateral: '40 kN', transverse: '-1.5 kN', moment: '3.72 kN*m' },
    });
    const { fasteners, largestRowForce } = result.of('lateral') as never as {
      fasteners: { force: number; capacity: number }[];
      largestRowForce: number;
    };
    expect(fasteners[3]!.force / 13_108).toBeCloseTo(1, 3);
    expect(fasteners[3]!.capacity / 16_146).toBeCloseTo(1, 2);
    expect(largestRowForce / 30_630).toBeCloseTo(1, 3);
    expect(result.ids('warnings')).toEqual(expect.arrayContaining(['member-shear-unchecked', 'splitting-unchecked']));
  });

  test('four bolts in a circle shear the members by M / (4 r)', () => {
    const deep = { h: '400 mm', he: '300 mm' };
    const result = run({
      layers: [timber(60, deep), timber(60, { ...deep, angle: '90 deg' })],
      layout: { circles: [{ count: 4, radius: '100 mm' }] },
      forces: { moment: '1 kN*m' },
    });
    expect(result.of('splitting').demand).toBeCloseTo(2500, 6);
    expect(result.of('shear').capacity).toBeCloseTo(design * 4 * 0.67 * (2 / 3) * 60 * 400, 6);
    expect(result.of('spacing').utilisation).toBeCloseTo(48 / 100);
  });

  test('a vanishing moment leaves the capacity of the row, and block shear is still checked', () => {
    const fields = { layers: [timber(60), steel(8), timber(60)], layout: { perRow: 4, a1: '84 mm', a3t: '90 mm' } };
    const [plain, bent] = [
      run(fields),
      run({ ...fields, forces: { lateral: '1 kN', transverse: '1e-6 N', moment: '1e-6 N*mm' } }),
    ];
    for (const id of ['lateral', 'block-shear'])
      expect(bent.of(id).utilisation).toBeCloseTo(plain.of(id).utilisation, 6);
    expect(bent.ids('assumptions')).toContain('block-shear-without-moment');
  });

  test('the load may be given at an angle or by its parts', () => {
    const layout = { rows: 2, perRow: 2, a1: '90 mm', a2: '80 mm' };
    const turned = run({
      layout,
      layers: [60, 60].map((t) => timber(t, { angle: '30 deg' })),
      forces: { lateral: '2 kN', moment: '0.3 kN*m' },
    });
    const parted = run({
      layout,
      layers: [timber(60), timber(60)],
      forces: { lateral: `${Math.sqrt(3)} kN`, transverse: '1 kN', moment: '0.3 kN*m' },
    });
    expect(turned.capacity / parted.capacity).toBeCloseTo(1, 9);
  });
});

describe('distances', () => {
  test('one that is left out is an assumption, and no check of spacing passes for it', () => {
    const result = run({ layout: { perRow: 3 } });
    expect(result.of('spacing')).toBeUndefined();
    expect(result.assumptions.find(({ id }) => id === 'distances-not-given')?.message).toMatch(/a1 60.*a3t 84/);
    expect(result.capacity).toBe(run({ layout: { perRow: 3, a1: '60 mm' } }).capacity);
  });

  test('one that is too short fails, with required against provided', () => {
    const spacing = run({ layout: { a4c: '30 mm' } }).of('spacing');
    expect(spacing).toMatchObject({ status: 'fail', utilisation: 1.2 });
    expect(spacing['distances']).toContainEqual({ name: 'a4c', layer: 1, required: 36, provided: 30 });
  });

  test('exactly the least passes, whatever the rounding', () => {
    expect(run({ fastener: '1/2 in dowel S235', layout: { a4c: '38.09999 mm' } }).of('spacing').status).toBe('pass');
  });

  test('a pull on screws adds 7 d and 5 d to the spacings, and advises 10 d to the end', () => {
    const pulled = { fastener: screw, predrilled: true, layers: [timber(100), timber(100)], forces: { axial: '1 kN' } };
    const spacing = (layout: object, more = {}) => run({ ...pulled, layout, ...more }).of('spacing').utilisation;
    expect(spacing({ perRow: 2, a1: '60 mm' })).toBeCloseTo(56 / 60);
    expect(spacing({ rows: 2, a2: '50 mm' })).toBeCloseTo(40 / 50);
    expect(spacing({ perRow: 2, a1: '100 mm' }, { predrilled: false })).toBeCloseTo(96 / 100);
    expect(spacing({ a3c: '40 mm' })).toBeCloseTo(32 / 40);
    const warnings = (a3c: string) => run({ ...pulled, layout: { a3c } }).ids('warnings');
    expect([warnings('79 mm'), warnings('80 mm')]).toEqual([expect.arrayContaining(['distance-below-advice']), []]);
  });

  test('a species that splits easily must be twice as thick', () => {
    const fields = {
      fastener: { kind: 'nail', d: '3 mm' },
      layers: [timber(30), timber(40)],
      options: { splitSensitive: true },
    };
    expect(run(fields).of('spacing').utilisation).toBeCloseTo(42 / 30);
    expect(run({ ...fields, layout: { a4c: '30 mm' } }).of('spacing').status).toBe('pass');
  });

  test.each([
    [{ kind: 'nail', d: 4, density: 450, angle: 0 }, [60, 28, 80, 60, 28, 28]],
    [{ kind: 'nail', d: 5, predrilled: true, angle: Math.PI / 2 }, [20, 20, 35, 35, 35, 15]],
    [{ kind: 'dowel', d: 10, angle: Math.PI / 2 }, [30, 30, 80, 80, 40, 30]],
    [{ kind: 'staple', d: 2, angle: 0 }, [40, 30, 40, 30, 30, 20]],
  ] as const)('the tables give %o', (query, expected) => {
    const { a1, a2, a3t, a3c, a4t, a4c } = leastDistances(query);
    expect([a1, a2, a3t, a3c, a4t, a4c].map(({ value }) => Math.round(value))).toEqual(expected);
  });
});

describe('input', () => {
  test.each([
    ['M12 4.6', 12],
    ['1/2 in bolt grade 8.8', 12.7],
    ['16d common', 4.1148],
    [{ size: 'No. 10', fu: '600 MPa', thread: '40 mm', fax: '10 MPa', fhead: '10 MPa' }, 4.826],
    [{ kind: 'coach-screw', d: 'M10', grade: 4.6 }, 10],
  ])('reads the trade name %o', (fastener, d) =>
    expect(run({ fastener, layers: [timber(38), timber(50)] }).step('d')).toBeCloseTo(d, 9),
  );

  test.each([
    [{ fastener: 'M13' }, /M12, M14/],
    [{ fastener: '16d' }, /16d common, 16d box, 16d sinker/],
    [{ fastener: '1/2 in' }, /no kind/],
    [{ fastener: 'M12' }, /fastener.fu: is missing/],
    [{ fastener: 'M36 4.6' }, /1 to 30 mm/],
    [{ fastener: '8d common' }, /penetration/],
    [{ fastener: { ...bolt, inclination: '45 deg' } }, /belongs to a screw/],
    [{ layers: [steel(5), timber(40), timber(40)] }, /alternate/],
    [{ layers: [steel(5), steel(5)] }, /hard layer/],
    [{ layers: [timber(40, { h: '100 mm', he: '100 mm' }), timber(40)] }, /less than h/],
    [{ layers: [timber(40, { material: 'C25' }), timber(40)] }, /layers\[0\].material/],
    [{ layers: [timber(40, { material: { density: '350 mm' } }), timber(40)] }, /material.density/],
    [{ layers: [{ material: { kind: 'osb', density: '550 mm' }, t: '12 mm' }, timber(40)] }, /material.density/],
    [{ forces: { moment: '1 kN*m' } }, /two or more/],
    [{ forces: {} }, /nothing to check/],
  ])('refuses %j', (fields, message) => expect(() => run(fields)).toThrow(message));
});
