import { describe, expect, test } from 'vitest';
import { replay } from '../../../../verification/src/replay.js';
import { check } from '../index.js';

function inFire(element, code = 'ec5') {
  const result = check(element, { code, exhibits: true });
  result.checks.forEach(replay);
  return { ...result, hot: result.checks.filter(({ situation }) => situation === 'fire') };
}

describe('a joint in fire', () => {
  const timber = (t) => ({ material: 'C24', t: `${t} mm` });
  const steel = { material: 'steel', t: '8 mm' };
  const splice = {
    type: 'joint',
    service: 'dry',
    duration: 'medium-term',
    fastener: { kind: 'dowel', d: '12 mm', fu: '360 MPa' },
    layers: [timber(60), timber(100), timber(60)],
    forces: { lateral: '3 kN' },
  };
  const screw = {
    kind: 'screw',
    d: '8 mm',
    d1: '5.2 mm',
    fu: '800 MPa',
    thread: '100 mm',
    head: '20 mm',
    fhead: '12 MPa',
  };
  const bolt = { fastener: { ...splice.fastener, kind: 'bolt' } };
  const joint = (fire, more = {}) => inFire({ ...splice, ...more, fire: { time: '30 min', ...fire } });
  const characteristic = (more = {}) => (check({ ...splice, ...more }).checks[0].capacity * 1.3) / 0.8;

  test.each([
    ['dowels', {}, 0.04],
    ['bolts', bolt, 0.065],
    ['dowels in a plate', { layers: [timber(60), steel, timber(60)] }, 0.085],
  ])('with %s decays at its rate', (_, more, k) => {
    expect(joint({}, more).hot[0].capacity / characteristic(more)).toBeCloseTo(1.15 * Math.exp(-30 * k), 9);
  });

  test('fails when its capacity has decayed to the force, if that is within the table', () => {
    const force = { forces: { lateral: '6 kN' } };
    expect(joint({}, force).hot[0].timeToFailure).toBeCloseTo(Math.log((1.15 * characteristic()) / 6000) / 0.04, 1);
    expect(joint({}, { forces: { lateral: '1 kN' } }).hot[0]).toMatchObject({
      timeToFailure: 40,
      timeToFailureIsLowerBound: true,
    });
  });

  test('with nails lasts 20 minutes at most', () => {
    const nails = {
      fastener: { kind: 'nail', d: '4 mm', fu: '600 MPa' },
      layers: [timber(35), timber(45), timber(35)],
    };
    expect(joint({ time: '15 min' }, nails).hot[0].capacity / characteristic(nails)).toBeCloseTo(
      1.15 * Math.exp(-1.2),
      9,
    );
    expect(joint({}, nails).notChecked[0].message).toMatch(/up to 20 min/);
  });

  test('takes the greater of two opposite forces', () => {
    expect(joint({}, { forces: { lateral: '1 kN', reversed: '2 kN' } }).hot[0].demand).toBe(2000);
  });

  test('needs no duration', () => expect(joint({}, { duration: undefined }).hot).toHaveLength(1));

  test('behind a board needs less time of its own', () => {
    const { hot } = joint({ time: '40 min', protection: { kind: 'gypsum-A', t: '15 mm' } });
    expect(hot[0].capacity / characteristic()).toBeCloseTo(1.15 * Math.exp((-0.04 * (40 - 28)) / 0.5), 9);
  });

  test('is rated by the simplified rules beside its cold checks', () => {
    const rating = (fire, more = {}) => joint({ method: 'simplified', ...fire }, more).hot[0].capacity;
    expect(joint({ method: 'simplified' }).checks[0]).toMatchObject({ id: 'lateral', situation: 'normal' });
    expect([rating({}), rating({}, bolt), rating({ extraTimber: '6 mm' }), rating({ extraTimber: '15 mm' })]).toEqual([
      20, 15, 25, 30,
    ]);
    expect(joint({ method: 'simplified' }).warnings).toMatchObject([{ id: 'fire-unverified' }]);
    expect(rating({ protection: { kind: 'gypsum-A', t: '15 mm' } })).toBeCloseTo(2.8 * 15 - 14 + 0.5 * 20, 9);
    expect(rating({ protection: { kind: 'gypsum-F', t: '15 mm' } })).toBeCloseTo(28 + 1.2 * 20, 9);
  });

  describe('behind 15 mm of type F board, where charring starts after 28 min', () => {
    const behind = (more, fire) => joint({ protection: { kind: 'gypsum-F', t: '15 mm', ...more }, ...fire });

    test.each([
      [{ failure: '28 min' }, 28 + 0.5 * 20],
      [{ failure: '45 min' }, 45],
      [{ failure: '58 min' }, 28 + 1.2 * 20],
      [{ failure: '20 min' }, 20 + 0.5 * 20],
      [{ fixingLength: '32 mm' }, 28 + 7 / (0.73 * 0.65)],
    ])('is rated higher only while the board stays: %j', (more, minutes) =>
      expect(behind(more, { method: 'simplified' }).hot[0].capacity).toBeCloseTo(minutes, 9),
    );

    test.each([
      [undefined, 1.2],
      ['40 min', 1.2],
      ['39 min', 0.5],
    ])('with a failure after %s counts its own time by %d', (failure, share) =>
      expect(behind({ failure }, { time: '40 min' }).hot[0].capacity / characteristic()).toBeCloseTo(
        1.15 * Math.exp((-0.04 * 12) / share),
        9,
      ),
    );

    test('says that the board must stay, and refuses fixings that are too short', () => {
      const stated = behind({}, {}).assumptions.map(({ id }) => id);
      expect(stated).toContain('fire-joint-board-stays');
      expect(stated).not.toContain('protection-failure');
      expect(() => behind({ fixingLength: '20 mm' }, {})).toThrow(/25 mm or more/);
    });
  });

  test('counts as extra only the timber beyond the 45 mm that bare dowels need', () => {
    const fire = { method: 'simplified', extraTimber: '12 mm' };
    const rating = (t, more = {}) =>
      joint(fire, { layers: [timber(t), timber(45), timber(t)], ...more }).hot[0].capacity;
    expect([rating(45), rating(51), rating(57)]).toEqual([20, 25, 30].map((minutes) => expect.closeTo(minutes, 9)));
    expect(rating(45, { fastener: { kind: 'nail', d: '4 mm', fu: '600 MPa' } })).toBeCloseTo(15 + 12 / 1.2, 9);
    expect(() => joint({ ...fire, extraTimber: '60 mm' })).toThrow(/includes the extra timber/);
  });

  test('with screws under axial load goes by their cover', () => {
    const screws = {
      fastener: screw,
      layers: [timber(60), timber(100)],
      forces: { axial: '1 kN' },
    };
    const share = (cover, crossCover = undefined) =>
      joint({ cover, crossCover }, screws).hot[0].capacity / characteristic(screws) / 1.05;
    expect(share('29 mm', '70 mm')).toBeCloseTo(0.44, 9);
    expect(share('58 mm', '100 mm')).toBeCloseTo(1, 9);
    expect(share('58 mm')).toBeCloseTo((0.56 * 58 - 0.36 * 37.5 + 7.32) / 30.5, 9);
    const clad = joint({ cover: '58 mm', protection: { kind: 'gypsum-A', t: '15 mm' } }, screws);
    expect(clad.warnings.map(({ id }) => id)).toContain('protection-ignored');
    expect(joint({ cover: '15 mm' }, screws).hot[0].reason).toMatch(/burns away after (19.9|20) min/);
  });

  test.each([
    ['two layers', {}, { layers: [timber(60), timber(60)] }, /three members/],
    ['outer plates', {}, { layers: [steel, timber(100), steel] }, /EN 1993-1-2/],
    [
      'screws pulled by an outer plate',
      { cover: '80 mm' },
      { fastener: screw, layers: [steel, timber(100)], forces: { axial: '1 kN' } },
      /EN 1993-1-2/,
    ],
    ['thin dowels', {}, { fastener: { ...splice.fastener, d: '10 mm' } }, /12 mm or more/],
    ['thin side members', {}, { layers: [timber(45), timber(100), timber(45)] }, /50 mm or more/],
    [
      'a moment',
      {},
      { forces: { moment: '0.2 kN*m' }, layout: { rows: 2, perRow: 2, a1: '84 mm', a2: '60 mm' } },
      /through the centre/,
    ],
    ['too long a fire', { time: '45 min' }, {}, /up to 40 min/],
  ])('with %s is not checked', (_, fire, more, message) => {
    const { status, notChecked } = joint(fire, more);
    expect(status).toBe('incomplete');
    expect(notChecked.map((one) => one.message).join()).toMatch(message);
  });
});
