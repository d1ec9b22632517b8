// The cells and limits of section 8 that no published example reaches, each by arithmetic of its own.
import { describe, expect, test } from 'vitest';
import { check } from './index.js';
import { leastDistances } from './least-distances.js';

const timber = (t: number, material: unknown = 'C24', angle = 0) => ({ material, t: `${t} mm`, angle: `${angle} deg` });
const steel = (t: number) => ({ material: 'steel', t: `${t} mm` });
const nail = { kind: 'nail', d: '4 mm' };
const bolt = { kind: 'bolt', d: '12 mm', fu: '400 MPa' };
const design = 0.8 / 1.3;

function run(fields: object, id = 'lateral') {
  const joint = { type: 'joint', service: 'dry', duration: 'medium-term', layers: [timber(90), timber(90)] };
  const { checks } = check({ ...joint, fastener: bolt, forces: { lateral: '1 kN' }, ...fields } as never);
  const found = checks.find((entry) => entry.id === id)!;
  const step = (symbol: string) => found.steps.find((entry) => entry.symbol === symbol)?.value;
  return { utilisation: found.utilisation, capacity: found.capacity as number, step };
}

describe('one fastener', () => {
  test.each([
    [nail, 0.15],
    [{ ...nail, shank: 'square' }, 0.25],
    [{ ...nail, shank: 'ringed' }, 0.5],
    [{ kind: 'staple', d: '2 mm' }, 0.15],
    [{ kind: 'screw', d: '4 mm', fu: '600 MPa' }, 1],
    [{ kind: 'lag-screw', d: '6 mm', fu: '400 MPa' }, 1],
    [bolt, 0.25],
  ])('the rope effect of %o is at most %d of its own capacity', (fastener, cap) => {
    const roped = run({ fastener: { ...fastener, Fax: '100 kN' } });
    expect(roped.capacity / run({ fastener }).capacity).toBeCloseTo(1 + cap, 9);
  });

  test.each([
    ['solid', 1.53],
    ['glulam', 1.53],
    ['lvl', 1.48],
    ['hardwood', 1.08],
  ])('%s is weaker across the grain by %d under a 12 mm bolt', (kind, k90) => {
    const layers = [timber(90, { kind, density: '500 kg/m3' }, 90), timber(90)];
    expect(run({ layers }).step('f_h_1_k')).toBeCloseTo((0.082 * 0.88 * 500) / k90, 9);
  });

  test.each([
    [8, 1],
    [9, 1.485],
  ])('a nail of %d mm is weaker across the grain by %d', (d, k90) => {
    const fields = { fastener: { ...nail, d: `${d} mm` }, layers: [timber(90, 'C24', 90), timber(90)] };
    expect(run(fields).step('f_h_1_k')).toBeCloseTo((0.082 * (1 - d / 100) * 350) / k90, 9);
  });

  test('a bolt under large washers breaks', () => {
    const fields = { fastener: { ...bolt, washer: '120 mm' }, forces: { axial: '1 kN' } };
    expect(run(fields, 'withdrawal').capacity).toBeCloseTo((0.9 * 400 * 84.3) / 1.25, 6);
  });

  test.each([
    [3, 36],
    [8, 48],
  ])('a plate of %d mm is a washer of %d mm', (t, D) => {
    const fields = { layers: [steel(t), timber(90), steel(t)], forces: { axial: '1 kN' } };
    expect(run(fields, 'withdrawal').capacity).toBeCloseTo(design * 7.5 * (Math.PI / 4) * (D ** 2 - 169), 6);
  });
});

describe('a row of nails', () => {
  test.each([
    [4, 0.5],
    [5.5, 0.6],
    [7, 0.7],
    [10, 0.85],
    [12, 0.925],
    [20, 1],
  ])('at %d d has the exponent %d', (pitch, exponent) => {
    const one = { fastener: nail, predrilled: true };
    const row = run({ ...one, layout: { perRow: 5, a1: `${4 * pitch} mm` } });
    expect(row.capacity / run(one).capacity).toBeCloseTo(5 ** exponent, 9);
  });

  test.each([
    ['timber', timber(90), 1],
    ['a panel', { material: { kind: 'plywood', density: '450 kg/m3' }, t: '15 mm' }, 0.85],
    ['steel', steel(2), 0.7],
  ])('stands 5 d from the next under %s, times its factor', (_, first, factor) => {
    const fields = { fastener: nail, layers: [first, timber(90)], layout: { rows: 2, a2: '20 mm' } };
    expect(run(fields, 'spacing').utilisation).toBeCloseTo(factor, 9);
  });
});

test.each([
  [nail, 8 * 4],
  [{ ...nail, shank: 'ringed' }, 6 * 4],
  [{ kind: 'screw', d: '4 mm', fu: '600 MPa' }, 6 * 4],
  [{ kind: 'staple', d: '2 mm' }, 14 * 2],
])('%o must penetrate by %d mm', (fastener, least) => {
  expect(run({ fastener, layers: [timber(90), timber(20)] }, 'spacing').utilisation).toBeCloseTo(least / 20, 9);
});

// At this angle the cosine is 0.6 and the sine 0.8.
test.each([
  [{ kind: 'nail', d: 4, density: 420 }, [8, 5, 13, 10, 6.6, 5]],
  [{ kind: 'nail', d: 5, density: 420 }, [9.2, 5, 13, 10, 9, 5]],
  [{ kind: 'nail', d: 4, density: 421 }, [11.8, 7, 18, 15, 8.6, 7]],
  [{ kind: 'nail', d: 5, density: 421 }, [11.8, 7, 18, 15, 11, 7]],
  [{ kind: 'nail', d: 4, predrilled: true }, [4.6, 3.8, 10, 7, 4.6, 3]],
  [{ kind: 'screw', d: 6, predrilled: true }, [4.6, 3.8, 10, 7, 6.2, 3]],
  [{ kind: 'screw', d: 8, predrilled: true }, [4.6, 4, 10, 5.8, 3.6, 3]],
  [{ kind: 'dowel', d: 20 }, [4.2, 3, 7, 5.6, 3.6, 3]],
  [{ kind: 'staple', d: 2, crownAngle: Math.PI / 4 }, [13, 15, 18, 15, 19, 10]],
] as const)('the least distances of %o, in diameters', (query, expected) => {
  const { a1, a2, a3t, a3c, a4t, a4c } = leastDistances({ ...query, angle: Math.atan2(4, 3) });
  expect([a1, a2, a3t, a3c, a4t, a4c].map(({ value }) => +(value / query.d).toFixed(6))).toEqual(expected);
});

test.each([
  [{ kind: 'split-ring' }, 1.75],
  [{ kind: 'toothed-plate', type: 'C1' }, 1.5],
])('dense timber raises the capacity of %o by at most %d', (connector, most) => {
  const dense = timber(90, { kind: 'hardwood', density: '700 kg/m3' });
  expect(run({ connector: { ...connector, dc: '65 mm', he: '10 mm' }, layers: [dense, dense] }).step('k_3')).toBe(most);
});

describe('connectors', () => {
  const ring = { kind: 'split-ring', dc: '100 mm', he: '16 mm' };
  const toothed = (type: string) => ({ kind: 'toothed-plate', type, dc: '100 mm', he: '16 mm' });

  test.each([
    ['far from a loaded end', { layout: { a3t: '300 mm' } }, 1.25 * 35_000],
    ['near a loaded end', { layout: { a3t: '150 mm' } }, 0.75 * 35_000],
    ['in a thin side member', { layers: [timber(36), timber(90)] }, 0.75 * 35_000],
    ['across the grain', { layers: [timber(90, 'C24', 90), timber(90)] }, 35_000 / 1.4],
    ['against steel', { connector: { ...ring, kind: 'shear-plate' }, layers: [steel(8), timber(90)] }, 1.1 * 35_000],
    ['that is shallow', { connector: { ...ring, he: '10 mm' } }, 31_500],
  ])('one ring or shear plate %s', (_, fields, characteristic) => {
    expect(run({ connector: ring, ...fields }).capacity).toBeCloseTo(design * characteristic, 6);
  });

  test.each([
    ['C1', 1.1 / 1.5],
    ['C11', 1.5 / 2],
  ])('a large toothed plate %s has an end factor of %d', (type, k2) => {
    expect(run({ connector: toothed(type) }).step('k_2')).toBeCloseTo(k2, 9);
  });

  // At this angle the cosine is 0.6 and the sine 0.8. The last two are the outer and the inner thickness.
  test.each([
    [ring, [168, 120, 200, 168, 76, 60, 36, 60]],
    [toothed('C1'), [138, 120, 200, 138, 76, 60, 36, 60]],
    [toothed('C10'), [168, 120, 200, 168, 76, 60, 36, 60]],
  ])('the least distances of %o', (connector, expected) => {
    const layer = timber(90, 'C24', (Math.atan2(4, 3) * 180) / Math.PI);
    const joint = { type: 'joint', service: 'dry', duration: 'medium-term', fastener: bolt, connector };
    const fields = { layers: [layer, layer, layer], layout: { rows: 2, perRow: 2 }, forces: { lateral: '1 kN' } };
    const rules = check({ ...joint, ...fields } as never)['distances'] as {
      name: string;
      layer: number;
      required: number;
    }[];
    const found = rules.filter(({ name, layer }) => layer === 1 || (layer === 2 && name === 't'));
    expect(found.map(({ required }) => +required.toFixed(6))).toEqual(expected);
  });
});
