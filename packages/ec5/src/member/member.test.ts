// Branches that no reference case reaches. Expected values are worked out here from the clauses.
import { describe, expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { ids } from '../../../../verification/src/results.js';
import { annexProfile, check, creepFactor, depthFactor, modificationFactor } from '../index.js';
import { check as checkMember } from './index.js';

const base = { type: 'member', material: 'C24', section: '100x200 mm', service: 'dry', duration: 'medium-term' };

function run(fields, code = 'ec5') {
  const result = check({ ...base, ...fields }, { code });
  result.checks.forEach(replay);
  return result;
}
const capacity = (fields, code?) => run(fields, code).checks[0].capacity;
const step = (result, symbol) => result.checks.flatMap(({ steps }) => steps).find((each) => each.symbol === symbol);
const near = (value) => expect.closeTo(value, 2 - Math.floor(Math.log10(value)) + 3);
const [V, My] = [{ V: '5 kN' }, { My: '5 kN*m' }];

test('a member alone, from its own subpath', () => {
  const result = checkMember({ ...base, section: '45x220 mm', forces: { My: '3 kN*m' } });
  expect(result.checks[0].capacity).toEqual(near(((0.8 * 24) / 1.3) * 363_000));
  expect(result.warnings).toEqual([]);
});

describe('k_mod and k_def', () => {
  test.each([
    ['timber', 1, [0.6, 0.7, 0.8, 0.9, 1.1], 0.6],
    ['timber', 2, [0.6, 0.7, 0.8, 0.9, 1.1], 0.8],
    ['timber', 3, [0.5, 0.55, 0.65, 0.7, 0.9], 2],
    ['EN 636-3', 3, [0.5, 0.55, 0.65, 0.7, 0.9], 2.5],
    ['OSB/3', 2, [0.3, 0.4, 0.55, 0.7, 0.9], 2.25],
    ['P5', 2, [0.2, 0.3, 0.45, 0.6, 0.8], 3],
    ['MDF.LA', 1, [0.2, 0.4, 0.6, 0.8, 1.1], 2.25],
  ])('%s in class %i', (product, serviceClass, kmod, kdef) => {
    const durations = ['permanent', 'long-term', 'medium-term', 'short-term', 'instantaneous'];
    expect(durations.map((duration) => modificationFactor(serviceClass, duration, product).value)).toEqual(kmod);
    expect(creepFactor(serviceClass, product).value).toBe(kdef);
  });

  test('a panel outside its classes is refused', () => {
    expect(() => modificationFactor(2, 'short-term', 'OSB/2')).toThrow(/not permitted/);
    expect(() => modificationFactor(2, 'permanent', 'MDF.HLS')).toThrow(/may not carry/);
  });
});

describe('size factors', () => {
  test.each([
    [30, { kind: 'solid' }, 1.3],
    [100, { kind: 'hardwood', density: 700 }, 1.5 ** 0.2],
    [100, { kind: 'hardwood', density: 750 }, 1],
    [180, { kind: 'glulam' }, 1.1],
    [600, { kind: 'lvl', depthExponent: 0.12 }, 0.5 ** 0.12],
    [45, { kind: 'lvl' }, 1.2],
  ])('%i mm of %o', (depth, material, expected) => {
    expect(depthFactor(depth, material).value).toBeCloseTo(expected, 12);
  });

  test('an LVL tie goes by its length, and warns without one', () => {
    const tie = { material: { kind: 'lvl', ft0: '35 MPa' }, forces: { N: '10 kN' } };
    expect(capacity({ ...tie, span: '6 m' })).toEqual(near((0.5 ** 0.075 * 0.8 * 35 * 20_000) / 1.2));
    expect(ids(run(tie).warnings)).toEqual(['lvl-length']);
  });

  test('glulam takes none about z, and load sharing raises every strength', () => {
    expect(capacity({ material: 'GL24h', forces: { Mz: '1 kN*m' } })).toEqual(near((15.36 * 200 * 100 ** 2) / 6));
    expect(capacity({ loadSharing: true, forces: { N: '-1 kN' } })).toEqual(near((1.1 * 0.8 * 21 * 20_000) / 1.3));
  });
});

describe('annexes', () => {
  test.each([
    ['uk', 1.3, 1.25, 0.67, 0.67],
    ['de', 1.3, 1.3, 2 / 4, 2.5 / 3.5],
    ['fr', 1.3, 1.25, 0.67, 1],
    ['se', 1.3, 1.25, 3 / 4, 3 / 3.5],
    ['fi', 1.3, 1.25, 0.67, 0.67],
    ['no', 1.25, 1.15, 0.67, 0.8],
    ['dk', 1.35, 1.3, 0.67, 0.67],
    ['nl', 1.3, 1.25, 1, 1],
    ['at', 1.3, 1.25, 2.3 / 4, 2.5 / 3.5],
    ['it', 1.5, 1.45, 2 / 4, 2.5 / 3.5],
    ['es', 1.3, 1.25, 0.67, 0.67],
    ['ie', 1.3, 1.25, 0.67, 0.67],
  ])('shear under ec5:%s', (id, solid, glulam, kcrSolid, kcrGlulam) => {
    expect(capacity({ forces: V }, `ec5:${id}`)).toEqual(near((kcrSolid * 0.8 * 4 * 20_000) / solid / 1.5));
    expect(capacity({ material: 'GL24h', forces: V }, `ec5:${id}`)).toEqual(
      near((kcrGlulam * 0.8 * 3.5 * 20_000) / glulam / 1.5),
    );
  });

  test('France spares small sawn sections; Sweden lowers exposed ones', () => {
    expect(step(run({ section: '100x150 mm', service: 'humid', forces: V }, 'ec5:fr'), 'k_cr').value).toBe(1);
    expect(step(run({ material: 'GL24h', service: 'humid', forces: V }, 'ec5:fr'), 'k_cr').value).toBe(0.67);
    expect(step(run({ forces: V, options: { exposed: true } }, 'ec5:se'), 'k_cr')).toMatchObject({
      value: 0.67,
      unverified: true,
    });
  });

  test('an unknown cell warns, and one from memory is flagged', () => {
    const result = run({ forces: V }, 'ec5:ie');
    expect(ids(result.warnings)).toEqual(['annex-value-unknown']);
    expect(step(result, 'gamma_M').unverified).toBe(true);
    expect(result.checks[0].unverified).toBe(true);
  });

  test('a job or a program brings its own', () => {
    const expected = near((0.75 * 0.8 * 4 * 20_000) / 1.4 / 1.5);
    expect(
      capacity(
        { forces: V, options: { annex: { gammaM: { solid: 1.4 }, kcr: { solid: { fv: '3 MPa' } } } } },
        'ec5:ie',
      ),
    ).toEqual(expected);
    expect(
      capacity({ forces: V }, annexProfile({ id: 'xx', name: 'Utopia', gammaM: { solid: 1.4 }, kcr: { solid: 0.75 } })),
    ).toEqual(expected);
  });
});

describe('stability', () => {
  test('a stocky member squares its axial term, (6.19)', () => {
    const { checks } = run({ forces: { N: '-100 kN', ...My }, length: { y: '0.5 m' } });
    const [c, m] = [100e3 / (((0.8 * 21) / 1.3) * 20_000), 5e6 / (((0.8 * 24) / 1.3) * ((100 * 200 ** 2) / 6))];
    expect(checks.at(-1).utilisation).toEqual(near(c ** 2 + m));
  });

  test('restraints on the tension edge leave the span free, or the check undone', () => {
    const fields = { forces: My, lateralRestraint: '0.6 m', restraintEdge: 'tension' };
    expect(step(run({ ...fields, span: '5 m' }), 'l_ef').value).toBe(5400);
    expect(run(fields)).toMatchObject({ status: 'incomplete', notChecked: [{ id: 'bending' }] });
  });

  test('each ply buckles alone', () => {
    const one = { section: '38x235 mm', forces: My, lateralRestraint: '4 m' };
    expect(capacity({ ...one, plies: 3 })).toEqual(near(3 * capacity(one)));
  });

  test('own glulam without G takes a sixteenth of E', () => {
    const result = run({
      material: { kind: 'glulam', fm: '24 MPa', E: '12000 MPa', E05: '9600 MPa' },
      forces: My,
      length: { lateral: '4 m' },
    });
    expect(step(result, 'G_05').value).toBe(600);
    expect(ids(result.assumptions)).toContain('shear-modulus');
  });

  test('a very slender strut is warned of', () => {
    expect(ids(run({ forces: { N: '-1 kN' }, length: { z: '5.3 m' } }).warnings)).toEqual(['very-slender']);
  });
});

describe('bearing and notches', () => {
  const bearing = (length, end) => ({ bearing: { force: '10 kN', length, end } });

  test.each([
    ['C24', bearing('20 mm', '100 mm'), {}, 1.5 * 60],
    ['C24', bearing('100 mm', '10 mm'), { support: 'continuous' }, 1.25 * 140],
    ['GL24h', bearing('100 mm', '50 mm'), { support: 'continuous' }, 1.5 * 160],
    ['GL24h', bearing('410 mm', '0 mm'), {}, 440],
    ['D30', bearing('100 mm', '0 mm'), {}, 130],
    ['LVL-S', bearing('100 mm', '50 mm'), {}, 130],
  ])('%s %j %j', (material, fields, options, reach) => {
    const result = run({ material, ...fields, options });
    expect(result.checks[0].capacity).toEqual(near(reach * 100 * step(result, 'f_c_90_d').value));
  });

  test('a notch on the other face only takes depth away', () => {
    expect(capacity({ forces: V, notch: { depth: '50 mm', face: 'opposite' } })).toEqual(
      near((0.67 * 0.8 * 4 * 15_000) / 1.3 / 1.5),
    );
  });

  test('a sloped notch, (6.62)', () => {
    const kv =
      (5 * (1 + (1.1 * 8) / 200 ** 0.5)) /
      (200 ** 0.5 * ((0.75 * 0.25) ** 0.5 + 0.8 * 0.5 * (1 / 0.75 - 0.75 ** 2) ** 0.5));
    expect(step(run({ forces: V, notch: { depth: '50 mm', x: '100 mm', slope: 4 } }), 'k_v').value).toEqual(near(kv));
  });

  test('without x the notch is not checked', () => {
    expect(run({ forces: V, notch: { depth: '50 mm' } })).toMatchObject({ status: 'incomplete', utilisation: null });
  });
});

test('a short buckling length does not raise the strength of an LVL tie, and a long one lowers it', () => {
  const tie = { material: 'LVL-S', section: '45x200 mm', forces: { N: '50 kN' } };
  const plain = ((0.8 * 35) / 1.2) * 9000;
  expect(capacity({ ...tie, length: { z: '600 mm' } })).toEqual(near(plain));
  expect(ids(run({ ...tie, length: { z: '600 mm' } }).warnings)).toEqual(['lvl-length']);
  expect(capacity({ ...tie, length: { y: '6 m', z: '600 mm' } })).toEqual(near(plain * 0.5 ** 0.06));
});

test('(6.35) and the biaxial expressions hold under Mz without My', () => {
  const strut = { section: '45x220 mm', forces: { N: '-60 kN', Mz: '0.3 kN*m' } };
  const c = 60_000 / (((0.8 * 21) / 1.3) * 9900);
  const mz = 300_000 / ((((150 / 45) ** 0.2 * 0.8 * 24) / 1.3) * 74_250);
  const combined = (fields) => run({ ...strut, ...fields }).checks.find(({ id }) => id === 'combined').utilisation;
  expect(combined({ length: { lateral: '4 m' } })).toEqual(near(c + mz));
  expect(combined({ length: { lateral: '300 mm' } })).toEqual(near(c));
  expect(combined({ restraintEdge: 'tension' })).toEqual(near(c ** 2 + mz));
});
