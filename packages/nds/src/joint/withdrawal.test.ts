import { describe, expect, it } from 'vitest';
import { capacity, checkerOf, found, ids } from '../../../../verification/src/nds-results.js';

const wood = (t: number) => ({ material: 'DF-L No.2', t: `${t} in`, angle: '0 deg' });
const nail = { kind: 'nail', d: '0.162 in' };
const joint = checkerOf({
  type: 'joint',
  service: 'dry',
  duration: '10 years',
  fastener: nail,
  layers: [{ material: 'steel', t: '0.1 in' }, wood(2.9)],
  forces: { axial: '10 lbf' },
});
const withdrawal = (fields) => capacity(joint(fields), 'withdrawal');
const smooth = 1380 * 0.5 ** 2.5 * 0.162 * 2.9;

describe('withdrawal', () => {
  it.each([
    [{ kind: 'screw', d: '0.19 in' }, 2850 * 0.25 * 0.19 * 2],
    [{ kind: 'screw', d: '0.19 in', thread: '1 in' }, 2850 * 0.25 * 0.19],
    [{ ...nail, stainless: true }, 465 * 0.5 ** 1.5 * 0.162 * 2.9],
    [{ ...nail, shank: 'ringed', thread: '1.5 in' }, 1800 * 0.25 * 0.162 * 1.5],
    [{ ...nail, shank: 'ringed' }, 1800 * 0.25 * 0.162 * 2.9],
    [{ kind: 'lag-screw', d: '0.4 in' }, 1800 * 0.5 ** 1.5 * 0.4 ** 0.75 * (2 - 0.28)],
  ])('has the value of %o', (fastener, expected) => {
    expect(withdrawal({ fastener })).toBeCloseTo(expected, 6);
  });

  it('loses three quarters where the moisture round a smooth nail changes, unless it is a toe-nail', () => {
    expect(withdrawal({ green: true })).toBeCloseTo(0.25 * smooth, 6);
    expect(withdrawal({ green: true, service: 'wet' })).toBeCloseTo(smooth, 6);
    expect(withdrawal({ green: true, options: { toeNail: true } })).toBeCloseTo(0.67 * smooth, 6);
  });

  it('is reduced in end grain for a lag screw, and forbidden for a nail', () => {
    const fastener = { kind: 'lag-screw', d: '0.5 in' };
    expect(withdrawal({ fastener, endGrain: true, service: 'wet' }) / withdrawal({ fastener })).toBeCloseTo(
      0.75 * 0.7,
      9,
    );
    const result = joint({ endGrain: true, forces: { axial: '1 lbf', lateral: '1 lbf' } });
    expect(found(result, 'withdrawal')).toMatchObject({ status: 'fail', reason: expect.stringMatching(/end grain/) });
  });

  it('pulls the smallest listed head through thin wood, else one of 2 D', () => {
    const layers = [wood(0.375), wood(4)];
    expect(withdrawal({ layers, fastener: { kind: 'nail', d: '0.148 in' } })).toBeCloseTo(
      690 * Math.PI * 0.312 * 0.25 * 0.375,
      6,
    );
    const unlisted = joint({ layers: [wood(2), wood(6)], fastener: { kind: 'screw', d: '0.2 in', d1: '0.14 in' } });
    expect(capacity(unlisted, 'withdrawal')).toBeCloseTo(690 * Math.PI * 0.4 * 0.25 * 1, 6);
    expect(ids(unlisted.warnings)).toEqual(['head-diameter', 'pull-through-range']);
  });

  it('leaves a bolt unchecked', () => {
    expect(joint({ fastener: { kind: 'bolt', d: '0.5 in' } })).toMatchObject({
      status: 'incomplete',
      notChecked: [{ id: 'withdrawal' }],
    });
  });

  it('adds to the lateral load of a nail in a straight line', () => {
    const result = joint({ forces: { axial: '40 lbf', lateral: '50 lbf' } });
    expect(found(result, 'combined').utilisation).toBeCloseTo(40 / smooth + 50 / capacity(result, 'lateral'), 9);
  });
});
