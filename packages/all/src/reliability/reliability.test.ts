import { findProfile } from '@timbercodes/profile';
import { expect, test } from 'vitest';
import { library } from '../library.js';
import { reliability } from './index.js';

const piece = {
  id: 'B',
  material: { ec5: 'C24', nds: 'DF-L No.2', as1720: 'MGP10' },
  section: '45x190 mm',
  service: 'dry',
};
const beam = (loads, more = {}) => ({
  elements: [
    { ...piece, type: 'beam', spans: ['4 m'], selfWeight: false, lateralRestraint: 'continuous', loads, ...more },
  ],
});
// A variable share of 0.7: 0.3 * 0.97 permanent and 0.7 * 1.35 imposed.
const loads = [
  { case: 'dead', uniform: '0.291 kN/m' },
  { case: 'floor', uniform: '0.945 kN/m' },
];
const under = (code, job, settings = {}) => reliability(job, { codes: [code], ...settings }).results[0];

test.each([
  ['ec5', {}, 1.35, 1.5, 0.8 / 1.3, 3.6038682],
  ['nds', {}, 1, 1, 1 / 2.1, 3.2756807],
  ['as1720', { options: { category: 1 } }, 1.2, 1.5, 0.9 * 0.8, 3.1272447],
])(
  'the factors of %s are found by running it, and give the index of pystra',
  (code, more, gammaG, gammaQ, ratio, beta) => {
    const { situation, codes, warnings } = under(code, beam(loads, more));
    expect(situation.variableShare).toBeCloseTo(0.7, 6);
    expect(codes[0]).toMatchObject({
      gammaG,
      gammaQ,
      strengthRatio: expect.closeTo(ratio, 9),
      beta: expect.closeTo(beta, 3),
    });
    expect(warnings).toEqual([]);
  },
);

test('LRFD holds its format conversion, resistance and time factors', () => {
  expect(under('nds:lrfd', beam(loads)).codes[0]).toMatchObject({
    gammaG: 1.2,
    gammaQ: 1.6,
    strengthRatio: expect.closeTo((2.54 * 0.85 * 0.8) / 2.1, 9),
  });
});

test('an override reaches the index, and the factor for the target gives the target', () => {
  const { factorForTarget } = under('ec5', beam(loads)).codes[0];
  const { codes, assumptions } = under('ec5', beam(loads, { factors: { gammaM: 1.3 * factorForTarget } }));
  expect(codes[0].beta).toBeCloseTo(3.8, 5);
  expect(assumptions.map(({ id }) => id)).toContain('override');
});

test("a profile of one's own is run like any other", () => {
  expect(under({ ...findProfile(library, 'ec5'), id: 'ec5:mine' }, beam(loads)).codes[0]).toMatchObject({
    code: 'ec5:mine',
    beta: expect.closeTo(3.6038682, 3),
  });
});

test('the beam as built has the utilisation of a hand calculation', () => {
  const { utilisation, beta, betaAsBuilt } = under('ec5', beam(loads)).codes[0];
  expect(utilisation).toBeCloseTo(
    ((1.35 * 0.291 + 1.5 * 0.945) * 2e6) / (((45 * 190 ** 2) / 6) * ((0.8 * 24) / 1.3)),
    6,
  );
  expect(betaAsBuilt).toBeGreaterThan(beta);
});

test('the permanent load alone governs the low end of the curve', () => {
  const { curve, beta, betaPermanent } = under('ec5', beam(loads), { variableShare: 0.1 }).codes[0];
  expect([curve[0].combination, curve.at(-1).combination]).toEqual(['1.35 dead', '1.35 dead + 1.5 floor']);
  expect(betaPermanent).toBeLessThan(beta);
});

test('uplift and wind at strength level are warned of', () => {
  const ids = (code, uniform) => under(code, beam([...loads, { case: 'wind', uniform }])).warnings.map(({ id }) => id);
  expect(ids('ec5', '-3 kN/m')).toEqual(['relieving-load']);
  expect(ids('nds', '9 kN/m')).toEqual(['strength-level-load']);
});

test('a member takes a notional loading, and a code that refuses it is listed', () => {
  const member = {
    ...piece,
    type: 'member',
    material: { ec5: 'GL24h' },
    duration: 'medium-term',
    forces: { My: '1 kN*m' },
  };
  const { results, notChecked } = reliability({ codes: ['ec5', 'nds'], elements: [member] });
  expect(results[0].situation).toMatchObject({ variableShare: 0.5, strengthCov: 0.15 });
  expect(results[0].codes).toMatchObject([
    { code: 'ec5', strengthRatio: expect.closeTo(0.8 / 1.25, 9), betaAsBuilt: null },
  ]);
  expect(notChecked[0].message).toMatch(/B under nds/);
});

test.each([{ variableShare: 70 }, { strengthCov: 25 }, { trueDuration: 0 }, { target: 38 }, { load: 'dead' }])(
  'refuses %j',
  (settings) => {
    expect(() => under('ec5', beam(loads), settings)).toThrow(Object.keys(settings)[0]);
  },
);
