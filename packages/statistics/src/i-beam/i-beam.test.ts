import { expect, test } from 'vitest';
import * as api from './index.js';

const section = { b: 45, h: 400, bw: 6, hw: 260, hb: 300 };

test('the Finnish rule for a slender web, by hand from equation 4.16', () => {
  expect(api.iBeamShear(section, api.nordtestMaterials.finland, 'finland').value).toBeCloseTo(
    0.5 * 6 * 300 * 3.3 * 1.3 * 3150 * (6 / 260) ** 2,
    6,
  );
});

test('a weak web governs the moment under the Eurocode', () => {
  const moment = (fwc) => api.iBeamMoment(section, { ...api.nordtestMaterials.ec5, fwc }, 'ec5').value;
  expect(moment(2) / moment(1)).toBeCloseTo(2, 9);
});

test('webs beyond the rules are refused', () => {
  expect(() => api.iBeamShear({ ...section, bw: 3.5 }, api.nordtestMaterials.ec5, 'ec5')).toThrow(/at most 70/);
  expect(() => api.iBeamModel({ ...section, bw: 4 }, 'shear', 1)).toThrow(/at most 58/);
  expect(() => api.iBeamModel({ ...section, hb: 250 }, 'bending', 1)).toThrow(/hb/);
});

test('moisture counts only outside 11 to 13 %', () => {
  expect([11, 13, 29].map((u) => api.iBeamAtReferenceMoisture(20, u, 'moment').value)).toEqual([20, 20, 40]);
});

test('one name is one size', () => {
  const row = (h) => ({ beam: 'A', mode: 'shear', section: { ...section, h }, failureLoad: 30e3 });
  expect(() => api.studyIBeams([row(400), row(410), row(400)])).toThrow(/other dimensions/);
});

test('a study gives the capacities of Table 4.10 by calculation, and those of its tests', () => {
  const tests = [26.8, 27.5, 23.6].map((load) => ({
    beam: '400/70',
    mode: 'bending',
    section,
    failureLoad: load * 1e3,
    moisture: 12,
  }));
  const [{ byCalculation, byTesting }] = api.studyIBeams(tests).modes[0].capacities;
  expect([byCalculation.ec5, byCalculation.finland, byCalculation.sweden].map((M) => (M / 1e6).toFixed(1))).toEqual([
    '22.0',
    '18.2',
    '18.6',
  ]);
  // Mean 25.9667 and deviation 2.0793 kN, on a lever of 3 h.
  expect(byTesting.nordic / 1e6).toBeCloseTo((25.9667 - 3.15184 * 2.0793) * 1.2, 2);
  expect(api.iBeamAtReferenceMoisture(800, 47 - 30, 'stiffness').value).toBeCloseTo((800 * 70) / 65, 9);
});
