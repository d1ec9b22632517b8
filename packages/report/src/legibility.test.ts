// What a checker needs of a sheet besides its numbers.
import { check, compare } from '@timbercodes/all';
import { expect, test } from 'vitest';
import { readExample } from '../../../verification/src/examples.js';
import { resultHtml } from './html/index.js';
import { resultText } from './index.js';
import { inputsById } from './inputs.js';
import { Canvas } from './svg/canvas.js';
import { drawingSvg } from './svg/drawing.js';
import { gridOf } from './wording.js';

const joist = readExample('floor-joist.yaml');
const heights = (svg) => [...svg.text.matchAll(/<text x="[^"]*" y="([^"]*)"/g)].map(([, y]) => Number(y));

test('a sheet under one code lists the inputs of that code alone', () => {
  const material = (result) => new Map(inputsById(joist, result).get('J1')).get('material').join();
  expect(material(check(joist, { code: 'ec5:uk' }))).toBe('C24');
  expect(material(compare(joist))).toMatch(/ec5: C24, nds: DF-L No.2/);
});

test('in US units a density is given in pcf too, and a default reads as one sentence', () => {
  // 420 kg/m3 over 16.0185 kg/m3 to the pcf.
  expect(resultText(check(joist), { steps: true, units: 'us' })).toContain('420 kg/m³ = 26.22 pcf');
  expect(resultHtml(check(joist, { code: 'nds' }))).not.toMatch(/\.; /);
});

test('a truss has a row for each member, and a line for each limit that several break', () => {
  const truss = readExample('fink-truss.yaml');
  expect(resultHtml(check(truss)).match(/<td>L0U1<\/td>/g)).toHaveLength(1);
  const slender = { shape: 'fink', span: '30 ft', pitch: '6:12', top: '2x6', bottom: '2x4', web: '2x4' };
  const text = resultText(check({ code: 'nds', elements: [{ ...truss.elements[0], truss: slender }] }));
  expect(text).toMatch(/- compression, L0U1, U1U2, U2U3, U3L3: l_e/);
});

test('labels step clear of each other', () => {
  const canvas = new Canvas();
  canvas.label([0, 0], '-101 kN·m');
  canvas.label([10, 2], '-106 kN·m');
  const [first, second] = heights(canvas.svg(''));
  expect(Math.abs(first - second)).toBeGreaterThanOrEqual(11);
});

test('uplift is drawn above the beam, with the other loads', () => {
  const [beam] = joist.elements;
  const lifted = { ...beam, loads: [...beam.loads, { case: 'wind', area: '-1 kPa' }] };
  const [elevation] = check({ ...joist, elements: [lifted] }, { exhibits: true }).results[0].exhibits;
  expect(Number(/y="([^"]*)"[^>]*>wind/.exec(drawingSvg(elevation, 'si').text)[1])).toBeLessThan(0);
});

test('the forces of one table are all in pounds or all in kips', () => {
  const columns = ['dead', 'design'].map((label) => ({ label, unit: 'N' }));
  const { headings } = gridOf({ type: 'table', title: '', columns, rows: [[13_000, 73_000]] }, 'us');
  expect(headings).toEqual(['dead [kip]', 'design [kip]']);
});

test('a slip modulus is not shown as a line load', () => {
  const text = resultText(check(readExample('bolted-splice.yaml'), { code: 'nds' }), { steps: true });
  expect(text).toContain('lbf/in');
  expect(text).not.toContain('plf');
});
