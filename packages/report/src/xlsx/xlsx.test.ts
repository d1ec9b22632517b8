import { check, compare, library } from '@timbercodes/all';
import { sizeJob } from '@timbercodes/profile/size';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../../../../verification/src/command.js';
import { exampleJobs, readExample } from '../../../../verification/src/examples.js';
import { cellFormula } from './formula.js';
import { resultXlsx } from './index.js';

const joist = readExample('floor-joist.yaml');
const withJoist = (fields) => ({ ...joist, elements: [{ ...joist.elements[0], ...fields }] });
const sheetOf = (bytes, number) => strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${number}.xml`]);

/** What each formula cell holds, by its place. */
const formulaValues = (xml) =>
  new Map(
    [...xml.matchAll(/<c r="(\w+)"[^>]*><f[^>]*>[^<]*<\/f><v>([^<]*)<\/v>/g)].map(([, place, value]) => [place, value]),
  );

/** Without its cached values, so that LibreOffice must calculate, and with the inputs of these fields changed. */
function uncached(bytes, inputs = {}) {
  const edited = (xml) =>
    xml.replace(/<\/f><v>[^<]*<\/v>/g, '</f>').replace(/<row .*?<\/row>/g, (row) => {
      const field = Object.keys(inputs).find((name) => row.includes(`>${name}</t>`) && row.includes('>input<'));
      return field ? row.replace(/(<c r="C\d+"[^>]*><v>)[^<]*/, `$1${inputs[field]}`) : row;
    });
  return zipSync(
    Object.fromEntries(
      Object.entries(unzipSync(bytes)).map(([name, file]) => [name, strToU8(edited(strFromU8(file)))]),
    ),
  );
}

test.each([
  ['a - (b - c) / (d * e)', 'a-(b-c)/(d*e)'],
  ['-(a^2) + (-a)^2', '(-(a^2))+(-a)^2'],
  ['a^b^c * min(pi, 1e-7)', 'a^(b^c)*MIN(PI(),1E-7)'],
])('%s keeps its meaning in a cell', (formula, cell) => expect(cellFormula(formula, (name) => name)).toBe(cell));

test('an input that several checks share has one cell', () => {
  const sheet = sheetOf(resultXlsx(check(joist)), 2);
  for (const field of ['section.h', 'spans[0]', 'loads[1].area']) expect(sheet.split(`>${field}</t>`)).toHaveLength(2);
});

test('the summary shows a section that was chosen', () => {
  const result = sizeJob(withJoist({ sizing: { stock: ['45x245 mm'] } }), library);
  expect(sheetOf(resultXlsx(result), 1)).toContain('45x245 mm');
});

test('text stays text', () => {
  const id = `=1+1<b>'_x0041_`;
  const files = unzipSync(resultXlsx(check({ ...withJoist({ id }), title: '=cmd|x' })));
  const xml = Object.values(files)
    .map((file) => strFromU8(file))
    .join('');
  expect(xml).toContain('<t xml:space="preserve">=1+1&lt;b&gt;&#39;_x005F_x0041_</t>');
  expect(xml.match(/<f>[^<]*/g).filter((formula) => /1\+1&|cmd/.test(formula))).toEqual([]);
});

test('only an element with an analysis says that this does not follow', () => {
  expect(sheetOf(resultXlsx(check(readExample('joist-bearer-post.yaml'))), 2)).toContain('do NOT follow');
  expect(sheetOf(resultXlsx(check(joist)), 2)).not.toContain('do NOT follow');
});

const installed = !spawnSync('soffice', ['--version']).error;
if (!installed) console.warn('LibreOffice (soffice) is not installed: the recalculation of spreadsheets is skipped.');

describe.runIf(installed || process.env['CI'])('recalculated in LibreOffice', () => {
  const codes = ['ec5', 'nds', 'as1720'];
  const everything = exampleJobs().flatMap(([, job]) => check(job).results);
  const books = {
    examples: resultXlsx({ ...check(joist), status: 'pass', results: everything }),
    si: resultXlsx(compare(joist, { codes })),
    us: resultXlsx(compare(joist, { codes }), { units: 'us' }),
  };
  const changed = uncached(books.si, { 'spans[0]': 4900, 'loads[1].area': 2.5 });
  const recalculated = {};

  beforeAll(() => {
    const files = {
      ...Object.fromEntries(Object.entries(books).map(([name, bytes]) => [name, uncached(bytes)])),
      changed,
    };
    const names = Object.keys(files);
    const cwd = scratch(Object.fromEntries(names.map((name) => [`${name}.xlsx`, files[name]])));
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
    const convert = ['--headless', '--convert-to', 'xlsx', '--outdir', 'out', ...names.map((name) => `${name}.xlsx`)];
    expect(spawnSync('soffice', [profile, ...convert], { cwd }).status).toBe(0);
    for (const name of names) recalculated[name] = readFileSync(join(cwd, 'out', `${name}.xlsx`));
  }, 240_000);

  test.each(Object.keys(books))('every formula of %s gives our number', (name) => {
    const [ours, theirs] = [unzipSync(books[name]), unzipSync(recalculated[name])];
    const sheets = Object.keys(ours).filter((file) => file.includes('worksheets/'));
    const differing = sheets.flatMap((file) => {
      const found = formulaValues(strFromU8(theirs[file]));
      const cached = [...formulaValues(strFromU8(ours[file]))];
      expect(cached.length).toBeGreaterThan(2);
      const near = (value, other) => value === other || Math.abs(other - value) <= 1e-9 * Math.abs(value) + 1e-9;
      return cached.flatMap(([place, value]) =>
        near(value, found.get(place)) ? [] : [[file, place, value, found.get(place)]],
      );
    });
    expect(differing).toEqual([]);
  });

  test('after a change of span and load, the summary is that of the changed job', () => {
    const loads = [joist.elements[0].loads[0], { case: 'floor', area: '2.5 kPa' }];
    const { results, status } = compare(withJoist({ spans: ['4.9 m'], loads }), { codes });
    const summary = formulaValues(sheetOf(recalculated['changed'], 1));
    expect([status, summary.get('B3')]).toEqual(['fail', 'fail']);
    results.forEach((result, index) => {
      const [utilisation, ...words] = [...'DEFG'].map((column) => summary.get(column + (6 + index)));
      expect(Number(utilisation)).toBeCloseTo(result.utilisation, 9);
      expect(words).toEqual([result.status, result.governing, expect.stringContaining('Inputs changed')]);
    });
  });
});
