// The slips of a first job, and what is said of them.
import { parseQuantity } from '@timbercodes/units';
import { expect, test } from 'vitest';
import { check } from './index.js';

const beam = {
  id: 'J',
  type: 'beam',
  material: 'SPF No.1/No.2',
  section: '2x10',
  service: 'dry',
  spans: ['12 ft'],
  loads: [{ case: 'dead', uniform: '50 plf' }],
};
const job = (fields, head = {}) => ({ code: 'nds', elements: [{ ...beam, ...fields }], ...head });

test.each([
  [{ type: 'joist' }, /Did you mean "beam"/],
  [{ type: 'Post' }, /Did you mean "column"/],
  [{ type: 'truss' }, /Did you mean "frame"/],
  [{ type: 'bolt' }, /Did you mean "joint"/],
  [{ spans: '12 ft' }, /in brackets: \[12 ft\]/],
  [{ section: '(3) 2x10' }, /given as plies/],
  [{ loads: [{ case: 'dead', uniform: '40 psf' }] }, /give it as an area load/],
])('%j is refused with the way out', (fields, message) => {
  expect(() => check(job(fields))).toThrow(message);
});

test('a job with codes alone is told to compare them or name one', () => {
  expect(() => check(job({}, { code: undefined, codes: ['nds', 'ec5'] }))).toThrow(/name one as the code: nds, ec5/);
});

test('an unknown code does not hide the faults of the elements', () => {
  expect(() => check(job({ spacing: 16 }, { code: 'usa' }))).toThrow(/"usa"[^]*spacing: 16 has no unit/);
});

test('what is left of SPF #2 after the comment is said once to lack its grade', () => {
  const { status, notChecked } = check(job({ material: 'SPF' })).results[0];
  expect(status).toBe('incomplete');
  expect(new Set(notChecked.map(({ message }) => message)).size).toBe(1);
  expect(notChecked[0].message).toMatch(/without a grade.*comment/);
});

test('a strut whose force has the wrong sign is told that it is a tie', () => {
  const strut = { type: 'member', spans: undefined, loads: undefined, duration: '10 years', length: { y: '8 ft' } };
  const ids = (N) => {
    const element = JSON.parse(JSON.stringify({ ...beam, ...strut, forces: { N } }));
    return check({ code: 'nds', elements: [element] }).results[0].assumptions.map(({ id }) => id);
  };
  expect(ids('2 kip')).toContain('in-tension');
  expect(ids('-2 kip')).not.toContain('in-tension');
});

test('a spacing and a pitch are read as drawings write them', () => {
  expect(parseQuantity('16" o.c.', 'length')).toBeCloseTo(406.4);
  expect(parseQuantity('400 mm c/c', 'length')).toBe(400);
  expect(parseQuantity('12:12', 'angle')).toBeCloseTo(Math.PI / 4);
  expect(parseQuantity('6/12', 'angle')).toBeCloseTo(0.46365);
  expect(() => parseQuantity('1:3', 'angle')).toThrow();
});

test('headings that a template leaves blank are left out', () => {
  const result = check(job({ title: '' }, { title: null, author: ' ', project: 'Hall' }));
  expect(['title', 'author', 'project'].filter((key) => key in result)).toEqual(['project']);
});
