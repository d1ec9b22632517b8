import { expect, test } from 'vitest';
import { check } from './index.js';

const tie = check.prepare({
  code: 'ec5',
  type: 'member',
  material: 'C24',
  section: '50x150 mm',
  service: 'dry',
  duration: 'permanent',
  forces: { N: '10 kN' },
});

// EN 1995-1-1 6.1.2 gives it 0.6 * 14.5 MPa / 1.3 * 7500 mm2 = 50.2 kN.
test.each([
  ['pass', { forces: { N: 50e3 } }],
  ['fail', { forces: { N: 51e3 } }],
  ['incomplete', { section: { b: 50, h: Infinity } }],
  ['incomplete', { section: { b: 0, h: 150 } }],
])('the quick status of a prepared element is that of its whole result: %s', (status, changes) => {
  const trial = tie(changes);
  expect([trial.status, trial.result().status]).toEqual([status, status]);
});
