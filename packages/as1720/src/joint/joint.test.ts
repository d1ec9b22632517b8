import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids, near } from '../../../../verification/src/results.js';
import { check } from './index.js';

const layer = (material, t, angle = 0, more = {}) => ({ material, t: `${t} mm`, angle: `${angle} deg`, ...more });
const pair = (material, t1 = 45, t2 = 45) => [layer(material, t1), layer(material, t2)];
const steel = { material: 'steel', t: '6 mm' };
const base = {
  type: 'joint',
  service: 'dry',
  duration: '5 minutes',
  layers: pair('JD4'),
  forces: { lateral: '0.3 kN' },
};
const fastened = (kind, d) => checkerOf(check, { ...base, fastener: { kind, d: `${d} mm` } });
const [nail, screw, bolt, coach] = [
  fastened('nail', 3.15),
  fastened('screw', 6.3),
  fastened('bolt', 12),
  fastened('coach-screw', 10),
];
const pulled = { forces: { axial: '0.1 kN' } };
const required = ({ distances }, at = 1) =>
  Object.fromEntries(
    distances.filter(({ layer }) => layer === at).map(({ name, required }) => [name, +required.toFixed(6)]),
  );

describe('joint groups', () => {
  const mean = (densityMean) => ({ densityMean: `${densityMean} kg/m3` });

  it.each([
    [{ layers: pair('MGP10'), options: { jointGroup: 'JD4' } }, 810],
    [{ layers: pair('MGP10'), options: { species: 'blackbutt' } }, 680],
    [{ layers: pair('JD3'), options: { jointGroup: 'JD4' } }, 1135],
    [{ layers: pair('F17'), options: { species: 'blackbutt', seasoned: false } }, 1135],
    [{ layers: pair(mean(600)) }, 810],
    [{ layers: pair(mean(599)) }, 680],
    [{ layers: pair({ specificGravity: 0.6 }), options: { seasoned: false } }, 810],
    [{ green: true }, 575],
    [{ service: 'wet' }, 575],
    [{ service: 'humid' }, 810],
  ])('reads %j', (fields, Qk) => near(capacity(nail(fields), 'lateral'), 0.8 * Qk));

  it('warns of what is no rule of the standard, and of nothing in an ordinary joint', () => {
    const warned = (fields) => ids(nail(fields).warnings);
    expect([{}, { service: 'humid' }, { service: 'wet' }, { layers: pair(mean(600)) }].map(warned)).toEqual([
      [],
      ['humid-joint'],
      ['joint-group-lowered'],
      ['joint-group-from-density'],
    ]);
  });

  it.each([
    [{ layers: pair('F17') }, /does not fix a joint group/],
    [{ layers: pair(mean(379)) }, /needs 380/],
    [{ options: { seasoned: false } }, /group of seasoned timber/],
    [{ fastener: { kind: 'dowel', d: '12 mm' } }, /no rule/],
    [{ fastener: { kind: 'nail', d: '6 mm' } }, /2.5 to 5.6/],
    [{ fastener: { kind: 'bolt', d: '40 mm' } }, /6 to 36/],
    [{ layers: pair('JD4', 45, 15) }, /at least 5 diameters/],
    [{ layers: [layer('JD4', 45), steel] }, /must end in timber/],
  ])('refuses %j', (fields, message) => expect(() => nail(fields)).toThrow(message));
});

describe('nails and screws', () => {
  it('doubles in double shear, where the outer layers may be thinner', () => {
    near(capacity(nail({ layers: [layer('JD4', 24), layer('JD4', 32), layer('JD4', 24)] }), 'lateral'), 0.8 * 2 * 810);
    const thin = nail({ layers: [layer('JD4', 20), layer('JD4', 25), layer('JD4', 24)] });
    near(capacity(thin, 'lateral'), (0.8 * 2 * 810 * 25) / 31.5);
    expect(ids(thin.warnings)).toContain('short-embedment');
    near(capacity(screw({ layers: pair('JD4', 70, 30) }), 'lateral'), (0.8 * 3130 * 30) / 44.1);
  });

  it('loses in end grain', () => {
    const result = nail({ endGrain: true, forces: { lateral: '0.1 kN', axial: '0.05 kN' } });
    near(capacity(result, 'lateral'), 0.8 * 0.6 * 810);
    near(capacity(result, 'withdrawal'), 0.8 * 0.25 * 45 * 10);
    expect([ids(result.checks), ids(result.warnings)]).toEqual([['lateral', 'withdrawal'], ['unverified-end-grain']]);
    near(capacity(screw({ ...pulled, endGrain: true }), 'withdrawal'), 0.8 * 0.6 * 45 * 85);
  });

  it('is pulled out whatever the thicknesses and the duration', () => {
    near(capacity(nail({ ...pulled, duration: undefined, layers: pair('JD4', 10, 12) }), 'withdrawal'), 0.8 * 12 * 10);
  });

  it('holds a screw by its thread, up to its tensile capacity', () => {
    const fastener = { kind: 'screw', d: '6.3 mm', thread: '30 mm' };
    near(capacity(screw({ ...pulled, fastener }), 'withdrawal'), 0.8 * 30 * 85);
    near(capacity(screw({ ...pulled, fastener: { ...fastener, ftens: '2 kN' } }), 'withdrawal'), 1600);
    expect(ids(screw({ ...pulled, layers: pair('J3') }).warnings)).toEqual(['unverified-withdrawal', 'screw-tension']);
  });

  it('carries a moment', () => {
    const layout = { rows: 3, perRow: 3, a1: '80 mm', a2: '60 mm' };
    const Md = 0.8 * 810 * 100 * (4 + 2 * 0.8 ** 1.5 + 2 * 0.6 ** 1.5);
    near(capacity(nail({ layout, forces: { moment: '-0.2 kN*m' } }), 'lateral'), Md);
    const forces = { moment: '0.2 kN*m', lateral: '0.3 kN', transverse: '0.4 kN' };
    near(found(nail({ layout, forces }), 'lateral').utilisation, 0.2e6 / Md + 500 / (9 * 0.8 * 810));
    const ring = nail({ layout: { circles: [{ count: 4, radius: '50 mm' }] }, forces: { moment: '0.1 kN*m' } });
    near(capacity(ring, 'lateral'), 0.8 * 810 * 50 * 4);
    expect(ids(ring.warnings)).toContain('member-shear-unchecked');
    // The two on the line of the grain are 100 mm apart; the neighbours are 50 mm apart across it.
    near(found(ring, 'spacing').utilisation, 0.63);
    expect(ids(bolt({ layout, forces }).notChecked)).toEqual(['lateral']);
  });

  it('needs less room when prebored', () => {
    const layout = { rows: 2, perRow: 2 };
    expect(required(nail({ layout }))).toEqual({
      a1: 63,
      a2: 31.5,
      a3t: 63,
      a3c: 63,
      a4t: 15.75,
      a4c: 15.75,
      t: 15.75,
    });
    expect(required(nail({ layout, predrilled: true }))).toMatchObject({ a1: 31.5, a2: 9.45, a3t: 31.5, a4c: 15.75 });
    near(found(nail({ layout: { a3t: '42 mm' } }), 'spacing').utilisation, 1.5);
  });
});

describe('bolts', () => {
  it('takes twice the thickness of an outer layer', () => {
    near(capacity(bolt({ layers: [layer('JD4', 20), steel, layer('JD4', 20)] }), 'lateral'), 0.8 * 40 * 35.5 * 12);
    near(
      capacity(bolt({ layers: [layer('JD4', 20, 90), steel, layer('JD4', 30, 90)] }), 'lateral'),
      0.8 * 40 * 12.5 * 12,
    );
  });

  it('gains from steel only on both sides of thick timber', () => {
    const plated = (layers) => capacity(bolt({ layers, closeFit: true }), 'lateral');
    near(plated([steel, layer('JD4', 60), steel]), 0.8 * 2 * 2 * 35.5 * 144);
    near(plated([steel, layer('JD4', 90)]), 0.8 * 2 * 35.5 * 144);
    near(plated([steel, layer('JD4', 120, 90), steel]), 0.8 * 2 * 17 * 12.5 * 12 ** 1.5);
    near(plated([steel, layer('JD4', 121, 90), steel]), 1.2 * 0.8 * 2 * 17 * 12.5 * 12 ** 1.5);
  });

  it('has a lower capacity factor above M16', () => {
    const result = fastened('bolt', 20)();
    near(capacity(result, 'lateral'), (0.65 * 45 * 35.5 * 20) / 2);
    expect(ids(result.warnings)).toEqual(['unverified-capacity-factor']);
  });

  it('asks whether unseasoned timber can shrink', () => {
    const green = { layers: [steel, layer('J3', 45)], layout: { rows: 2 } };
    expect(ids(bolt(green).warnings)).toContain('restrained-shrinkage');
    expect(ids(bolt({ ...green, layers: pair('J3') }).warnings)).toEqual([]);
    near(
      capacity(bolt({ ...green, options: { transverseRestraint: true } }), 'lateral'),
      (0.8 * 0.5 * 2 * 45 * 35.5 * 12) / 2,
    );
  });

  it('is limited in tension by its washers or its steel', () => {
    near(
      capacity(bolt({ ...pulled, duration: '5 days', layers: [layer('JD1', 45), layer('JD3', 45)] }), 'withdrawal'),
      0.8 * 0.77 * 17 * 750,
    );
    near(capacity(bolt({ ...pulled, layers: pair('JD1') }), 'withdrawal'), 0.8 * 29 * 750);
    near(capacity(bolt({ ...pulled, options: { washerArea: '5000 mm2' } }), 'withdrawal'), 27_000);
    near(
      capacity(fastened('bolt', 14)({ ...pulled, layers: [steel, layer('JD4', 45), steel] }), 'withdrawal'),
      0.8 * 400 * 115,
      0.01,
    );
    expect(ids(fastened('bolt', 16)(pulled).notChecked)).toEqual(['withdrawal']);
  });

  it('sets its distances by the angle of each layer', () => {
    const result = bolt({
      layers: [layer('J3', 45, 30), layer('JD4', 48, 31)],
      layout: { rows: 2, perRow: 4, a1: '60 mm' },
    });
    expect(required(result, 1)).toEqual({ a1: 60, a2: 72, a3t: 96, a3c: 60, a4t: 24, a4c: 24 });
    expect(required(result, 2)).toEqual({ a1: 45, a2: 60, a3t: 60, a3c: 60, a4t: 48, a4c: 24 });
    expect(ids(result.warnings)).toEqual(expect.arrayContaining(['unverified-distances', 'splitting-not-checked']));
    expect(required(bolt())).toMatchObject({ a3t: 84 });
  });

  it("splits with the member's own factors", () => {
    const across = (material) => ({
      duration: '5 days',
      layers: [layer(material, 45), layer(material, 45, 30, { he: '120 mm' })],
    });
    const splitting = found(bolt(across('MGP10')), 'splitting');
    near(splitting.demand, 150);
    near(splitting.capacity, 0.7 * 0.94 * 4.2 * (2 / 3) * 45 * 120);
    near(capacity(bolt({ ...across('MGP10'), green: true }), 'splitting'), 0.7 * splitting.capacity);
    expect(ids(bolt(across('JD4')).notChecked)).toEqual(['splitting']);
    expect(() => bolt({ ...across('J3'), options: { strengthGroup: 'SD3' } })).toThrow(/S series/);
  });
});

describe('coach screws', () => {
  it('loses by short penetration and end grain, and gains by a plate', () => {
    near(capacity(coach({ layers: pair('JD5', 45, 60), endGrain: true }), 'lateral'), 0.8 * 0.6 * 0.6 * 2.2 * 28 * 100);
    near(capacity(coach({ layers: [steel, layer('JD3', 70)], closeFit: true }), 'lateral'), 0.8 * 1.2 * 2 * 44 * 100);
    expect(() => coach({ layers: pair('JD4', 29, 90) })).toThrow(/thickness of at least 3 diameters/);
    expect(() => coach({ layers: pair('JD4', 45, 39) })).toThrow(/penetration of at least 4 diameters/);
  });

  it('is pulled out, broken, or pulled through its washer', () => {
    near(capacity(coach({ ...pulled, layers: [steel, layer('JD1', 100)] }), 'withdrawal'), 11_600);
    expect(ids(coach(pulled).warnings)).toEqual(['washer-bearing']);
    near(capacity(coach({ ...pulled, options: { washerArea: '200 mm2' } }), 'withdrawal'), 0.8 * 12.5 * 200);
  });
});

describe('moisture and doubt', () => {
  it.each([{ green: true }, { service: 'wet' }])('warns where %j makes nails hold better', (moist) => {
    const gain = (fields) =>
      nail({ ...moist, ...fields }).warnings.find(({ id }) => id === 'withdrawal-higher-when-wet');
    near(capacity(nail({ ...moist, ...pulled }), 'withdrawal'), 0.8 * 45 * 14);
    // 10 N/mm in JD4 against 14 N/mm in J4.
    expect(gain(pulled).message).toContain('71 %');
    for (const group of ['JD2', 'JD3', 'J4']) expect(gain({ ...pulled, layers: pair(group) })).toBeUndefined();
    expect(gain({})).toBeUndefined();
  });

  it('asks for the end distance of unseasoned timber in every layer of an unseasoned joint', () => {
    expect(required(bolt({ layers: [layer('JD4', 45), layer('J3', 45)] })).a3t).toBe(8 * 12);
    expect(required(bolt({})).a3t).toBe(7 * 12);
  });

  it('marks every bolted system as unverified but two members across the grain', () => {
    const doubted = (angle) =>
      found(
        bolt({ layers: [layer('JD4', 45, angle), layer('JD4', 45, angle)], duration: '5 days' }),
        'lateral',
      ).steps.some(({ unverified }) => unverified);
    expect([0, 45, 90].map(doubted)).toEqual([true, true, false]);
  });
});

describe('groups by density', () => {
  const seasoned = (density) => nail({ layers: pair({ densityMean: `${density} kg/m3` }) });
  const unseasoned = (density) =>
    nail({ layers: pair({ specificGravity: density / 1000 }), options: { seasoned: false } });

  it.each([
    ['JD', seasoned, [940, 750, 600, 475, 380]],
    ['J', unseasoned, [750, 600, 475, 380]],
  ])('steps down the %s groups at each limit, and refuses lighter timber', (series, joint, limits) => {
    const said = (density) => joint(density).warnings[0].message;
    limits.forEach((limit, index) => {
      expect(said(limit)).toContain(`group ${series}${index + 2} `);
      if (limit > 380) expect(said(limit - 1)).toContain(`group ${series}${index + 3} `);
    });
    expect(() => joint(379)).toThrow(/380/);
  });
});
