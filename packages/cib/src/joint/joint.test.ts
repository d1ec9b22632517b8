import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, near } from '../../../../verification/src/results.js';
import { check } from './index.js';

const timber = (t, angle = 0, more = {}) => ({ material: 'SC24', t: `${t} mm`, angle: `${angle} deg`, ...more });
const steel = { material: 'steel', t: '6 mm' };
const base = {
  type: 'joint',
  service: 'dry',
  duration: 'instantaneous',
  factors: { gammaM: 1 },
  layers: [timber(100), timber(100)],
  forces: { lateral: '0.5 kN' },
};
const fastened =
  (fastener) =>
  (fields = {}, more = {}, code?) =>
    checkerOf(check, base)({ fastener: { ...fastener, ...more }, ...fields }, code);
const bolt = fastened({ kind: 'bolt', d: '16 mm', fyb: '240 MPa' });
const nail = fastened({ kind: 'nail', d: '4 mm' });
const screw = fastened({ kind: 'screw', d: '8 mm', fyb: '240 MPa' });
const lateral = (result) => capacity(result, 'lateral');
const hinges = (d, k = 1, rho = 0.32) => 75 * d * d * Math.sqrt(rho * k);

describe('bolts and dowels', () => {
  it.each([
    [[timber(15), timber(100)], 'c', 70 * 0.32 * 15 * 16],
    [[timber(100), timber(30, 90), timber(100)], 'b', 2 * 35 * 0.32 * 0.575 * 30 * 16],
    [[timber(100), timber(100), timber(20)], 'c', 2 * 70 * 0.32 * 20 * 16],
    [[steel, timber(40)], 'a', 36 * 0.32 * 40 * 16],
    [[steel, timber(40), steel], 'b', 2 * 35 * 0.32 * 40 * 16],
    [[steel, timber(200, 90), steel], 'd', 2 * hinges(16, 0.575)],
    [[timber(20), steel, timber(20)], 'c', 2 * 70 * 0.32 * 20 * 16],
  ])('finds the mode of %j', (layers, mode, Fk) => {
    const result = bolt({ layers });
    near(lateral(result), Fk);
    expect(found(result, 'lateral').mode).toBe(mode);
  });

  it('gives the same with the two members swapped', () => {
    const member = fc
      .tuple(fc.integer({ min: 10, max: 200 }), fc.integer({ min: 0, max: 90 }))
      .map(([t, angle]) => timber(t, angle));
    fc.assert(
      fc.property(member, member, (one, other) =>
        near(lateral(bolt({ layers: [one, other] })), lateral(bolt({ layers: [other, one] }))),
      ),
      { numRuns: 40 },
    );
  });

  it('takes the lowest relative density', () => {
    const layers = [
      timber(100, 0, { material: { specificGravity: 0.6 } }),
      timber(100, 0, { material: { density: '560 kg/m3' } }),
    ];
    near(lateral(bolt({ layers })), hinges(16, 1, 0.5));
  });

  it('says what it leaves unchecked', () => {
    expect(bolt({}, {}, 'cib:1983')).toMatchObject({ status: 'pass', warnings: [{ id: 'historical-code' }] });
    expect(ids(bolt({}, { fyb: '200 MPa' }).warnings)).toEqual([
      'joint-rules-of-1983',
      'soft-steel',
      'historical-code',
    ]);
    expect(ids(bolt({ layout: { perRow: 2, a1: '90 mm' } }).notChecked)).toEqual(['spacing']);
    expect(ids(bolt({ layout: { rows: 1, perRow: 1 } }).notChecked)).toEqual(['spacing']);
    expect(ids(bolt({ forces: { axial: '1 kN' } }).notChecked)).toEqual(['withdrawal']);
    expect(ids(bolt({ layers: [timber(50), timber(50, 90)] }).assumptions)).toContain('splitting-not-checked');
    expect(ids(bolt({}, { kind: 'dowel' }).warnings)).toContain('single-fastener');
    expect(() => bolt({}, { kind: 'dowel', d: '6 mm' })).toThrow(/at least 8 mm/);
    expect(() => bolt({}, { fyb: undefined })).toThrow(/fastener.fyb/);
  });

  it('gives each side member half of the shear in splitting', () => {
    const side = timber(40, 30, { he: '150 mm' });
    const layers = [side, timber(100), side];
    near(found(bolt({ layers }), 'splitting').utilisation, 125 / ((2 / 3) * 3 * 150 * 40));
    near(
      found(bolt({ layers, forces: { lateral: '1 kN', shear: '4 kN' } }), 'splitting').utilisation,
      2000 / ((2 / 3) * 3 * 150 * 40),
    );
  });
});

describe('nails and staples', () => {
  const Fk = 200 * Math.sqrt(0.32) * 4 ** 1.7;

  it.each([
    [[timber(14), timber(48)], {}, 0.5],
    [[timber(28), timber(36)], {}, 0.75],
    [[timber(28), timber(24)], { shank: 'ringed' }, 0.75],
    [[timber(28), timber(28), timber(24)], {}, 1.5],
    [[steel, timber(48, 90)], {}, 1.25],
    [[timber(28), timber(48)], { kind: 'staple' }, 1.4],
    [[timber(28), timber(48)], { kind: 'staple', crownAngle: '30 deg' }, 1.4],
    [[timber(28), timber(48)], { kind: 'staple', crownAngle: '31 deg' }, 2],
  ])('scales one nail for %j %j', (layers, fastener, factor) => near(lateral(nail({ layers }, fastener)), factor * Fk));

  it('warns of its constants, and refuses what carries nothing', () => {
    expect(ids(nail().warnings)).toEqual(expect.arrayContaining(['unverified-nail-constants', 'single-fastener']));
    expect(() => nail({ layers: [timber(28), timber(23)] })).toThrow(/at least 6 diameters/);
    expect(() => nail({ endGrain: true })).toThrow(/carries nothing/);
    expect(() => nail({ layers: [timber(28), steel] })).toThrow(/must end in timber/);
  });

  it('is pulled out or through, by parameters from tests', () => {
    const pulled = { forces: { axial: '0.1 kN' }, layout: { perRow: 12 }, options: { f1: '2 MPa', f2: '20 MPa' } };
    const one = (layers, fastener?) => capacity(nail({ ...pulled, layers }, fastener), 'withdrawal') / 12;
    near(one([timber(20), timber(50)]), 400);
    near(one([timber(20), timber(90)]), 160 + 320);
    near(one([timber(20), timber(90)], { shank: 'ringed' }), 320);
    near(one([timber(20), timber(90)], { shank: 'ringed', thread: '30 mm' }), 240);
    near(one([steel, timber(90)]), 720);
    near(one([timber(20), timber(50)], { kind: 'staple', crownAngle: '45 deg' }), 800);
    expect(ids(nail({ forces: pulled.forces }).notChecked)).toEqual(['withdrawal']);
    expect(ids(nail({ options: pulled.options, forces: { axial: '0.1 kN', lateral: '0.1 kN' } }).notChecked)).toEqual([
      'combined',
    ]);
  });

  it('reports its stiffness', () => near(nail({ layout: { perRow: 3 } }).stiffness.Kser, 3 * 0.02 * 8500 * 4));
});

describe('screws', () => {
  it('gains under steel, and loses by short penetration and long rows', () => {
    near(lateral(screw({ layers: [steel, timber(48)] })), 1.25 * 0.75 * hinges(8));
    near(lateral(screw({ layout: { perRow: 7 } })), 6 * hinges(8));
    expect(() => screw({ layers: [steel, timber(31)] })).toThrow(/at least 4 diameters/);
  });

  it('is held by its thread less the point', () => {
    const pulled = { forces: { axial: '1 kN' }, options: { f3: '10 MPa' } };
    near(capacity(screw(pulled, { thread: '58 mm' }), 'withdrawal'), 4000);
    near(capacity(screw(pulled), 'withdrawal'), 7360);
    expect(() => screw(pulled, { thread: '8 mm' })).toThrow(/fastener.thread/);
  });
});
