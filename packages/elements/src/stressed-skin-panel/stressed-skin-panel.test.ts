import { check } from '@timbercodes/all';
import { expect, test } from 'vitest';

const skin = {
  product: 'EN 636-2',
  t: '12 mm',
  faceGrain: 'along',
  E: '7000 MPa',
  fc: '18 MPa',
  ft: '11 MPa',
  fr: '1 MPa',
};
const panel = {
  id: 'P',
  type: 'stressed-skin-panel',
  rib: { material: { ec5: 'C24', cib: 'SC24' }, section: '45x145 mm' },
  spacing: '500 mm',
  top: skin,
  service: 'dry',
  spans: ['2 m'],
  selfWeight: false,
  loads: [{ case: 'dead', uniform: '1 kN/m' }],
};
const run = (code, fields) => check({ version: 1, code, elements: [{ ...panel, ...fields }] }).results[0];
const found = (result, id, part) => result.checks.find((one) => one.id === id && one.part === part);
const step = ({ steps }, symbol) => steps.find((one) => one.symbol === symbol).value;

test.each([
  ['ec5', 'EN 636-2', 'along', 0.1, 20],
  ['ec5', 'EN 636-2', 'across', 0.1, 25],
  ['ec5', 'OSB/3', undefined, 0.15, 25],
  ['ec5', 'P5', undefined, 0.2, 30],
  ['ec5', 'HB.LA', undefined, 0.2, 30],
  ['cib', 'EN 636-2', 'along', 0.1, 25],
  ['cib', 'EN 636-2', 'across', 0.1, 20],
  ['cib', 'OSB/3', undefined, 0.1, 20],
  ['cib', 'P5', undefined, 0.2, 30],
])(
  'under %s, %s (%s) acts over %f of the span, and %i thicknesses in compression',
  (code, product, faceGrain, lag, buckling) => {
    const both = { ...skin, product, faceGrain };
    const width = (span, id, part, symbol) =>
      step(found(run(code, { top: both, bottom: both, spans: [span] }), id, part), symbol);
    expect(width('2 m', 'tension', 'bottom skin', 'b_ef_3')).toBeCloseTo(45 + lag * 2000);
    expect(width('4 m', 'compression', 'top skin', 'b_ef_1')).toBeCloseTo(45 + buckling * 12);
  },
);

test.each(['ec5', 'cib'])(
  'under %s the skins of a continuous panel act over less at a support than in a span',
  (code) => {
    const result = run(code, { bottom: skin, spans: ['2 m', '2 m'] });
    expect(step(found(result, 'tension', 'top skin'), 'b_ef_1')).toBeCloseTo(45 + 0.1 * 0.4 * 2000);
    expect(step(found(result, 'tension', 'bottom skin'), 'b_ef_3')).toBeCloseTo(45 + 0.1 * 0.8 * 2000);
  },
);

test.each([
  ['inner', 8],
  ['edge', 4],
])('the glue line of a wide %s rib follows EN 1995-1-1 (9.14)', (position, thicknesses) => {
  const result = run('ec5', { position, rib: { material: 'C24', section: '120x145 mm' } });
  expect(step(found(result, 'glue-line', 'top skin'), 'k_g')).toBeCloseTo(((thicknesses * 12) / 120) ** 0.8, 9);
});

test('a glued T has the stresses of its transformed section', () => {
  const [skinEA, ribEA, apart] = [7000 * 245 * 12, 11000 * 45 * 145, (145 + 12) / 2];
  const moment = ((skinEA * ribEA) / (skinEA + ribEA)) * apart;
  const EI = (skinEA * 12 ** 2 + ribEA * 145 ** 2) / 12 + moment * apart;
  const result = run('ec5', {});
  // 1.35 kN/m on 2 m, against kmod / gamma_M = 0.6 / 1.2
  expect(found(result, 'compression', 'top skin').utilisation).toBeCloseTo((675_000 * moment) / EI / (245 * 12) / 9, 9);
  expect(found(result, 'glue-line', 'top skin').utilisation).toBeCloseTo((1350 * moment) / EI / 45 / 0.5, 9);
});

test('a panel that may not carry a load for so long is refused at its product', () => {
  expect(() => run('ec5', { service: 'humid', top: { ...skin, product: 'MDF.HLS' } })).toThrow(
    /top\.product: is MDF.HLS, which may not carry permanent load in service class 2/,
  );
});
