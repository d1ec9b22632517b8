import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, step } from '../../../../verification/src/nds-results.js';

const wood = (t: number, more = {}) => ({ material: 'DF-L No.2', t: `${t} in`, angle: '0 deg', ...more });
const steel = { material: 'steel', t: '0.25 in', h: '6 in' };
const joint = checkerOf({
  type: 'joint',
  service: 'dry',
  duration: '10 years',
  fastener: { kind: 'bolt', d: '0.5 in' },
  layers: [wood(1.5), wood(1.5)],
  forces: { lateral: '10 lbf' },
});
const lateral = (fields, code?) => capacity(joint(fields, code), 'lateral');
const factor = (symbol, fields) => step(joint(fields), 'lateral', symbol);

/** The equations as NDS Table 12.3.1A prints them, before the reduction terms. */
function printedModes({ D, Fyb, Fes, Fem, ls, lm }) {
  const [Re, Rt] = [Fem / Fes, lm / ls];
  const k1 = (Math.sqrt(Re + 2 * Re ** 2 * (1 + Rt + Rt ** 2) + Rt ** 2 * Re ** 3) - Re * (1 + Rt)) / (1 + Re);
  const k2 = -1 + Math.sqrt(2 * (1 + Re) + (2 * Fyb * (1 + 2 * Re) * D ** 2) / (3 * Fem * lm ** 2));
  const k3 = -1 + Math.sqrt((2 * (1 + Re)) / Re + (2 * Fyb * (2 + Re) * D ** 2) / (3 * Fem * ls ** 2));
  return {
    Im: D * lm * Fem,
    Is: D * ls * Fes,
    II: k1 * D * ls * Fes,
    IIIm: (k2 * D * lm * Fem) / (1 + 2 * Re),
    IIIs: (k3 * D * ls * Fem) / (2 + Re),
    IV: D ** 2 * Math.sqrt((2 * Fem * Fyb) / (3 * (1 + Re))),
  };
}
const reductions = { Im: 4, Is: 4, II: 3.6, IIIm: 3.2, IIIs: 3.2, IV: 3.2 };
const bolt = { D: 0.5, Fyb: 45_000, Fes: 5600, Fem: 5600, ls: 1.5, lm: 1.5 };
const large = (data) =>
  Math.min(...Object.entries(printedModes({ ...bolt, ...data })).map(([mode, P]) => P / reductions[mode]));
const small = (data, Rd = 2.2) => Math.min(...Object.values(printedModes({ Fes: 4650, Fem: 4650, ...data }))) / Rd;

describe('the yield limit equations', () => {
  it('gives every mode as the NDS prints it', () => {
    const result = joint({ layers: [wood(1.5, { material: 'SP No.2' }), wood(3.5, { angle: '90 deg' })] });
    for (const [mode, P] of Object.entries(printedModes({ ...bolt, Fes: 6150, Fem: 3150, lm: 3.5 }))) {
      expect(step(result, 'lateral', `Z_${mode}`)).toBeCloseTo(P / (reductions[mode] * 1.25), 6);
    }
  });

  it('does not change when the members of a bolted lap change places', () => {
    const layer = fc
      .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 0, max: 90 }), fc.constantFrom('SP No.2', 'SPF No.2'))
      .map(([t, angle, material]) => wood(t, { angle: `${angle} deg`, material }));
    fc.assert(
      fc.property(
        layer,
        layer,
        (a, b) => void expect(lateral({ layers: [a, b] })).toBeCloseTo(lateral({ layers: [b, a] }), 6),
      ),
      { numRuns: 40 },
    );
  });

  it('lets the thinner and the weaker of two side members serve for both', () => {
    const unlike = [wood(1.5), wood(3.5), wood(2.5, { material: 'SPF No.2' })];
    const { IIIs } = printedModes({ ...bolt, Fes: 4700, lm: 3.5 });
    expect(lateral({ layers: unlike })).toBeCloseTo((2 * IIIs) / 3.2, 6);
  });

  it('takes the weakest plane for every plane of four members, as unverified', () => {
    const result = joint({ layers: [wood(3.5), wood(3.5), wood(1.5), wood(1.5)] });
    expect(capacity(result, 'lateral')).toBeCloseTo(3 * large({}), 6);
    expect(found(result, 'lateral').unverified).toBe(true);
  });

  it('uses the root of a thread that bears, and guesses that of an unlisted screw', () => {
    expect(lateral({ options: { threadsInBearing: true } })).toBeCloseTo(large({ D: 0.406 }), 6);
    const screw = { fastener: { kind: 'screw', d: '0.2 in' }, layers: [wood(1.5), wood(2)] };
    expect(lateral(screw)).toBeCloseTo(small({ D: 0.13, Fyb: 80_000, ls: 1.5, lm: 1.8 }), 6);
    expect(ids(joint(screw).warnings)).toEqual(['root-diameter']);
  });

  it('raises the reduction term of a thick nail, and the strength of a hardened one', () => {
    const nail = (more) =>
      lateral({ fastener: { kind: 'nail', d: '0.192 in', ...more }, layers: [wood(1.5), wood(2.5)] });
    expect(nail({})).toBeCloseTo(small({ D: 0.192, Fyb: 80_000, ls: 1.5, lm: 2.308 }, 2.42), 6);
    expect(nail({ hardened: true })).toBeCloseTo(small({ D: 0.192, Fyb: 115_000, ls: 1.5, lm: 2.308 }, 2.42), 6);
  });

  it('bears across the grain in end grain', () => {
    expect(lateral({ endGrain: true })).toBeCloseTo((0.67 * large({ Fem: 3150 })) / 1.25, 6);
  });

  it('knows panels and concrete', () => {
    const sheathed = (material) => ({
      fastener: { kind: 'nail', d: '0.131 in' },
      layers: [{ material, t: '0.5 in' }, wood(2)],
    });
    const nail = { D: 0.131, Fyb: 100_000, ls: 0.5, lm: 1.869 };
    expect(lateral(sheathed('osb'))).toBeCloseTo(small(nail), 6);
    expect(lateral(sheathed('plywood'))).toBeCloseTo(small({ ...nail, Fes: 3350 }), 6);
    expect(joint(sheathed('hardboard')).status).toBe('incomplete');
    const sill = { layers: [wood(1.5), { material: 'concrete', t: '6 in' }] };
    expect(lateral(sill)).toBeCloseTo(large({ Fem: 7500, lm: 6 }), 6);
    expect(ids(joint(sill).warnings)).toEqual(['concrete-not-checked']);
  });

  it.each([
    [{ fastener: { kind: 'staple', d: '1.5 mm' } }, /staples/],
    [{ fastener: { kind: 'bolt', d: '30 mm' } }, /up to 1 in/],
    [{ fastener: { kind: 'nail', d: '2 mm' } }, /fyb/],
    [{ options: { toeNail: true } }, /for nails/],
    [{ service: 'wet', layers: [steel, wood(3.5, { material: 'LVL 2.0E' })] }, /dry use/],
  ])('refuses %o', (fields, message) => {
    expect(() => joint(fields)).toThrow(message);
  });
});

describe('factors on the lateral value', () => {
  const grid = (rows, perRow, more = {}) => ({ layout: { rows, perRow, a1: '2 in', a2: '2 in', ...more } });

  it('penalises green wood that dries between rows', () => {
    expect(factor('C_M', { green: true, ...grid(2, 2) })).toBe(0.4);
    expect(factor('C_M', { green: true, ...grid(1, 3) })).toBe(1);
    expect(factor('C_M', { green: true, ...grid(2, 2), options: { separatePlates: true } })).toBe(1);
    expect(factor('C_M', { green: true, ...grid(2, 2), fastener: { kind: 'nail', d: '0.162 in' } })).toBe(0.7);
    expect(factor('C_M', { green: true, service: 'wet' })).toBe(0.7);
  });

  it('multiplies by the factors of toe-nails, diaphragms and heat', () => {
    const nail = { fastener: { kind: 'nail', d: '0.162 in' } };
    const adjusted = lateral({ ...nail, temperature: '140 degF', options: { toeNail: true, diaphragm: true } });
    expect(adjusted / lateral(nail)).toBeCloseTo(0.83 * 1.1 * 0.7, 9);
    expect(lateral({ ...nail, duration: 'impact' }, 'nds:lrfd') / lateral(nail)).toBeCloseTo(3.32 * 0.65, 9);
  });

  it('takes the least share of a full distance', () => {
    expect(factor('C_Delta', grid(1, 2, { a1: '1.6 in', a3t: '3.5 in' }))).toBeCloseTo(0.8, 9);
    const oak = [wood(1.5, { material: 'White Oak No.2' }), steel];
    expect(factor('C_Delta', { ...grid(1, 1, { a3t: '2 in' }), layers: oak })).toBeCloseTo(0.8, 9);
    const skew = [wood(1.5, { angle: '30 deg' }), steel];
    expect(factor('C_Delta', { ...grid(1, 1, { a3t: '2.4 in' }), layers: skew })).toBeCloseTo(0.8, 9);
    const across = [wood(1.5, { angle: '90 deg' }), steel];
    expect(factor('C_Delta', { ...grid(1, 2, { a1: '1.5 in' }), layers: across })).toBe(1);
    expect(factor('C_Delta', { factors: { Cdelta: 0.6 } })).toBe(0.6);
  });

  it('takes the width of the group for a member that is loaded across its grain or has no h', () => {
    const stiffness = (rows, main) =>
      factor('EA_m', { ...grid(rows, 3), layers: [steel, wood(3, main)] }) / (1.6e6 * 3);
    expect(stiffness(3, { angle: '90 deg', h: '9.25 in' })).toBeCloseTo(4, 9);
    expect(stiffness(1, { angle: '90 deg' })).toBeCloseTo(1.5, 9);
    expect(stiffness(3, {})).toBeCloseTo(5.5, 9);
    expect(joint(grid(1, 3)).warnings).toEqual([]);
    expect(ids(joint(grid(1, 3)).assumptions)).toContain('layer-width');
    expect(factor('C_g', { ...grid(1, 3), factors: { Cg: 0.9 } })).toBe(0.9);
  });

  it('warns of a plate that holds more than 5 in of sawn wood', () => {
    const warnings = (a2) => ids(joint({ ...grid(2, 1, { a2 }), layers: [steel, wood(3)] }).warnings);
    expect(warnings('6 in')).toContain('wide-group');
    expect(warnings('5 in')).not.toContain('wide-group');
  });
});

describe('distances', () => {
  const required = (fields) =>
    Object.fromEntries(
      (joint(fields)['distances'] as { name; required }[]).map(({ name, required }) => [
        name,
        +(required / 25.4).toFixed(6),
      ]),
    );
  const layout = { rows: 2, perRow: 2, a1: '4 in', a2: '4 in' };

  it('has the least ones of Tables 12.5.1A to E', () => {
    expect(required({ layout })).toEqual({ a1: 1.5, a2: 0.75, a3t: 1.75, a3c: 1, a4t: 0.75, a4c: 0.75 });
    expect(required({ layout, layers: [steel, wood(3.5)] })).toMatchObject({ a4t: 2, a4c: 2 });
    const across = (t) => required({ layout, layers: [steel, wood(t, { angle: '90 deg' })] });
    expect(across(2)).toEqual({ a1: 1.5, a2: 1.875, a3t: 1, a3c: 1, a4t: 2, a4c: 0.75 });
    expect([across(0.75).a2, across(3.5).a2]).toEqual([1.25, 2.5]);
    const lag = { fastener: { kind: 'lag-screw', d: '0.5 in' }, forces: { axial: '1 lbf' }, layout };
    expect(required(lag)).toEqual({ a1: 2, a2: 2, a3t: 2, a3c: 2, a4t: 0.75, a4c: 0.75, penetration: 2 });
  });

  it('fails a short penetration, but only warns of nails that stand close', () => {
    const spacing = (kind, d, t) =>
      found(joint({ fastener: { kind, d }, layers: [wood(1.5), wood(t)] }), 'spacing').utilisation;
    expect(spacing('nail', '0.15 in', 0.75)).toBeCloseTo(1.2, 9);
    expect(spacing('lag-screw', '0.5 in', 1.3125)).toBeCloseTo(2, 9);
    expect(spacing('lag-screw', '0.5 in', 0.25)).toBeGreaterThan(1);
    const close = joint({ fastener: { kind: 'nail', d: '0.15 in' }, layout: { rows: 1, perRow: 2, a1: '1 in' } });
    expect(close).toMatchObject({ status: 'pass', warnings: [{ id: 'distance-below-advice' }] });
  });
});

describe('the wood around the joint', () => {
  const blockShear = (h, layout) =>
    joint({ layers: [steel, wood(1.5, { h })], layout: { a1: '2 in', a2: '1.5 in', ...layout } });

  it('tears out along a row, or breaks through the holes', () => {
    const row = blockShear('5.5 in', { rows: 1, perRow: 3, a3t: '4 in' });
    expect(capacity(row, 'block-shear')).toBeCloseTo(3 * 180 * 1.5 * 2, 6);
    const net = blockShear('3.5 in', { rows: 2, perRow: 8, a3t: '4 in' });
    expect(capacity(net, 'block-shear')).toBeCloseTo(575 * 1.5 * 1.5 * (3.5 - 2 * 0.5625), 6);
    expect(ids(blockShear('5.5 in', { rows: 1, perRow: 3 }).assumptions)).toContain('tear-out-not-described');
  });

  it('is checked in shear under the force that the job gives', () => {
    const layers = [steel, wood(1.5, { angle: '90 deg', h: '9.25 in', he: '6 in' })];
    const result = joint({ layers, forces: { lateral: '400 lbf', shear: '300 lbf' } });
    expect(found(result, 'splitting').utilisation).toBeCloseTo(300 / (120 * 1.5 * 6 * (6 / 9.25) ** 2), 9);
  });
});
