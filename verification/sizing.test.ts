import { check, compare, library } from '@timbercodes/all';
import { given } from '@timbercodes/calc';
import { stockList } from '@timbercodes/materials/stock';
import { field } from '@timbercodes/profile';
import { jobSchema } from '@timbercodes/profile/schema';
import { sizedJob, sizeJob } from '@timbercodes/profile/size';
import { spanTables } from '@timbercodes/profile/spans';
import { sweepJob } from '@timbercodes/profile/sweep';
import { parseSection, parseSection } from '@timbercodes/units';
import Ajv from 'ajv';
import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readExample, root } from './src/examples.js';

const floor = readExample('sizing/floor.yaml');
const joist = (fields = {}) => ({ ...floor, elements: [{ ...floor.elements[0], ...fields }] });
const size = (job, settings = {}) => sizeJob(job, library, settings);
const statusOf = (job, code) => {
  try {
    return check(job, { code }).status;
  } catch (error) {
    if (error.name !== 'InputError') throw error;
    return 'refused';
  }
};

describe('size', () => {
  const markets = [
    ['ec5', 'C24', 'europe', 'sawn'],
    ['ec5:uk', 'GL24h', 'europe', 'glulam'],
    ['nds', 'DF-L No.2', 'us', 'sawn'],
    ['as1720', 'MGP10', 'australia', 'sawn'],
    ['cib', 'SC24', 'europe', 'sawn'],
  ];

  test.each(markets)(
    '%s, %s: the size chosen passes, and each lighter one does not',
    (code, material, region, kind) => {
      const restraints = fc.constantFrom('continuous', '1.5 m');
      const property = fc.property(fc.integer({ min: 1500, max: 5000 }), restraints, (span, lateralRestraint) => {
        const fields = { material, spans: [`${span} mm`], lateralRestraint, section: undefined };
        const [{ section, sizing }] = size(joist(fields), { code }).results;
        const passing = stockList(region, kind).sizes.find(
          ({ name }) => statusOf(joist({ ...fields, section: name }), code) === 'pass',
        );
        expect(section).toEqual(passing ? { b: passing.b, h: passing.h } : null);
        for (const { name } of sizing[0].runnersUp)
          expect(statusOf(joist({ ...fields, section: name }), code)).toBe('pass');
      });
      fc.assert(property, { numRuns: 5 });
    },
  );

  test('a heavier size that fails is no runner-up, and does not end the search', () => {
    const stock = ['45x145 mm', '100x100 mm', '45x245 mm', '120x120 mm', '70x220 mm'];
    const [choice] = size(joist({ section: undefined, sizing: { stock } })).results[0].sizing;
    expect([choice.lighter.name, choice.name, ...choice.runnersUp.map(({ name }) => name)]).toEqual([
      '100x100 mm',
      '45x245 mm',
      '70x220 mm',
    ]);
  });

  test('where none passes there is no section, and the check that stops the largest is named', () => {
    const { status, results } = size(joist({ sizing: { maxDepth: '150 mm' } }));
    expect([status, results[0].section]).toEqual(['fail', null]);
    expect(results[0].warnings[0].message).toMatch(/No size passes.*45x145 mm.*deflection/);
  });

  test('a breadth that no stock has is kept', () => {
    expect(size(joist({ section: { b: '47 mm' } })).results[0].section.b).toBe(47);
  });

  test('a metric breadth on a US depth is named in both units, as a job can take it', () => {
    const [{ section, sizing }] = size(joist({ material: 'DF-L No.2', section: { b: '45 mm' } }), {
      code: 'nds',
    }).results;
    const [name] = /45 mm x [\d.]+ in/.exec(JSON.stringify(sizing));
    expect(parseSection(name)).toEqual({ b: 45, h: expect.closeTo(section.h, 9) });
  });

  test('an element that is incomplete at every size is sized, and stays incomplete', () => {
    const [result] = size(joist({ material: 'C24', section: { b: '45 mm' } }), { code: 'nds' }).results;
    expect(result).toMatchObject({ status: 'incomplete', section: { b: 45 }, notChecked: [{ id: 'bearing' }] });
    expect(result.sizing[0].lighter.utilisation).toBeGreaterThan(1);
  });

  test('carried elements are sized first, with fire, and the sized job repeats the result', () => {
    const job = readExample('sizing/mezzanine.yaml');
    const result = size(job);
    const figures = ({ results }) => results.map(({ checks }) => checks.map(({ utilisation }) => utilisation));
    expect(result.status).toBe('pass');
    expect(figures(check(sizedJob(job, result)))).toEqual(figures(result));
    const hot = size(joist({ section: undefined, fire: { time: '60 min', sides: 3 } })).results[0];
    expect(hot).toMatchObject({
      status: 'pass',
      sizing: [{ lighter: { governing: expect.stringContaining('fire') } }],
    });
  });

  test('under several codes each has its own timber, and the sized job is sized alike again', () => {
    const codes = ['ec5', 'nds', 'as1720'];
    const names = ({ results }) => results.map(({ sizing }) => sizing[0].name);
    const result = size(floor, { codes });
    const again = sizedJob(floor, result);
    expect(names(result)).toEqual(codes.map((code) => names(size(floor, { code }))[0]));
    expect(names(size(again, { codes }))).toEqual(names(result));
    expect(compare(again, { codes }).status).toBe('pass');
  });

  test('groups of members: all passes, and no one group can be lighter', () => {
    // Two ties in a row, each with its own check and a shared limit on their elongation.
    const pair = {
      type: 'pair',
      description: '',
      fields: () => field.object({ first: field.text(), second: field.text() }),
      sections: () => ['first', 'second'].map((name) => ({ name, paths: [name], parts: [name], material: 'C24' })),
      evaluate: ({ first, second }) => {
        const [a, b] = [first, second].map((name) => parseSection(name)).map(({ b, h }) => b * h);
        const outcome = (part, value) => ({
          id: 'tension',
          part,
          clause: '',
          utilisation: given('eta', value, 'test'),
        });
        return {
          checks: [outcome('first', 4000 / a), outcome('second', 9000 / b), outcome(undefined, 4000 / a + 4000 / b)],
        };
      },
    };
    const job = { code: 'ec5', sizing: { breadth: '45 mm' }, elements: [{ id: 'P', type: 'pair' }] };
    const [a, b] = sizeJob(job, { ...library, kinds: [pair] }).results[0].sizing.map(({ h }) => h);
    const holds = (p, q) => 45 * p >= 4000 && 45 * q >= 9000 && 4000 / (45 * p) + 4000 / (45 * q) <= 1;
    expect([holds(a, b), holds(a - 25, b), holds(a, b - 25)]).toEqual([true, false, false]);
  });

  test('faults are refused at their fields, by check too', () => {
    expect(() => size(joist({ sizing: { maxDepth: '10 mm' } }))).toThrow(/elements\[0\].sizing: leaves no size/);
    expect(() => size(joist({ service: 'soggy' }))).toThrow(/elements\[0\].service/);
    expect(() => size(joist({ loads: [{ reaction: 'J1' }] }))).toThrow(/cycle/);
    expect(() => check(joist({ section: '45x220 mm', sizing: { maxDepht: '1 m' } }))).toThrow(/"maxDepth"/);
  });

  test.each(readdirSync(`${root}examples/sizing`))('%s fits the JSON Schema and is sized', (name) => {
    const job = readExample(`sizing/${name}`);
    const valid = new Ajv({ strict: false, validateSchema: false }).compile(jobSchema(library));
    expect(valid(job) || valid.errors).toBe(true);
    expect(size(job).status).toBe('pass');
  });
});

describe('spans', () => {
  test.each(['ec5', 'nds', 'as1720'])('%s: each span passes, and one step more fails in the check named', (code) => {
    const { tables, step } = spanTables(floor, library, { code });
    expect(tables[0].cells.length).toBeGreaterThan(15);
    for (const { section, spacing, span, governing } of tables[0].cells) {
      const at = (length) =>
        check(joist({ section: section.name, spacing: `${spacing} mm`, spans: [`${length} mm`] }), { code }).results[0];
      expect(at(span).status).toBe('pass');
      expect(at(span + step)).toMatchObject({ status: 'fail', governing });
    }
  });

  test('a span that bending stops is the square root of 8 M / q', () => {
    const loads = [{ case: 'dead', area: '3 kPa' }];
    const job = joist({ loads, selfWeight: false, loadSharing: false, options: { deflectionLimits: 20 } });
    const [cell] = spanTables(job, library, { sections: ['45x195 mm'], spacings: ['600 mm'] }).tables[0].cells;
    const moment = (((0.6 * 24) / 1.3) * 45 * 195 ** 2) / 6;
    expect(cell).toMatchObject({
      span: 10 * Math.floor(Math.sqrt((8 * moment) / (1.35 * 1.8)) / 10),
      governing: 'bending',
    });
  });

  test('spans and the places of loads keep their proportions', () => {
    const template = (first) => ({
      section: '45x195 mm',
      spans: [`${first} mm`, `${first / 2} mm`],
      loads: [{ case: 'floor', point: '3 kN', at: `${first / 2} mm` }],
    });
    const settings = { sections: ['45x195 mm'], spacings: ['400 mm'] };
    const [{ span, utilisation }] = spanTables(joist(template(2000)), library, settings).tables[0].cells;
    expect(check(joist(template(span))).results[0].utilisation).toBeCloseTo(utilisation, 9);
    expect(check(joist(template(span + 10))).status).toBe('fail');
  });

  test('an effective length that would not follow the span is refused', () => {
    expect(() => spanTables(joist({ length: { lateral: '2 m' } }), library)).toThrow(
      /elements\[0\].length: would stay/,
    );
  });
});

describe('sweep', () => {
  const job = joist({ section: { ec5: '45x220 mm', nds: '2x10' } });
  const last = (vary, of = job, settings = {}) =>
    sweepJob(of, library, { vary, codes: ['ec5', 'nds'], points: 2, ...settings }).series.map(
      ({ points }) => points.at(-1).utilisation,
    );
  const direct = (fields) =>
    compare(joist({ ...job.elements[0], ...fields }), { codes: ['ec5', 'nds'] }).results.map((r) => r.utilisation);

  test.each([
    ['spans=3..5 m', { spans: ['5 m'] }],
    ['J1.spans[0]=10 ft 6 in..5m', { spans: ['5 m'] }],
    ['elements[0].loads[1].area=1kPa..3kPa', { loads: [floor.elements[0].loads[0], { case: 'floor', area: '3 kPa' }] }],
    ['section.h=150mm..184.15mm', { section: { ec5: '45x184.15 mm', nds: '2x8' } }],
    ['section.ec5.b=45mm..70mm', { section: { ec5: '70x220 mm', nds: '2x10' } }],
    ['plies=1..2', { plies: 2 }],
  ])('%s gives what the changed job gives', (vary, fields) => {
    last(vary).forEach((value, index) => expect(value).toBeCloseTo(direct(fields)[index], 9));
  });

  test('a load on one element reaches the one that carries it', () => {
    const { series } = sweepJob(readExample('joist-bearer-post.yaml'), library, {
      vary: 'joist.loads[1].area=2..4kPa',
      element: 'post',
    });
    expect(series[0].points.at(-1).utilisation).toBeGreaterThan(1.5 * series[0].points[0].utilisation);
  });

  test('a value that is refused leaves a gap and says why; a count takes whole values', () => {
    const [{ points, notChecked }] = sweepJob(job, library, { vary: 'spans=0m..2m' }).series;
    expect([points[0].utilisation, notChecked[0].message]).toEqual([null, expect.stringMatching(/above zero.*at 0 m/)]);
    expect(sweepJob(job, library, { vary: 'plies=1..3' }).series[0].points.map(({ value }) => value)).toEqual([
      1, 2, 3,
    ]);
  });

  test.each([
    'spans',
    'spans=1m..2kN',
    'spans=1m..1m',
    'spans[3]=1m..2m',
    'spanz=1m..2m',
    'spans=1..2',
    'service.x=1..2',
  ])('%s is refused', (vary) => expect(() => last(vary)).toThrow(expect.objectContaining({ name: 'InputError' })));
});
