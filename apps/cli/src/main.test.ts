import { library } from '@timbercodes/all';
import Ajv from 'ajv';
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { areas, casesOf } from '../../../verification/src/cases.js';
import { cli, scratch, timber } from '../../../verification/src/command.js';
import { exampleJobs, root } from '../../../verification/src/examples.js';

const joist = readFileSync(join(root, 'examples/floor-joist.yaml'), 'utf8');

test('materials takes the start of a name in place of a code', () => {
  const tables = JSON.parse(timber(['materials', 'gl 24', '--format', 'json']).stdout);
  expect(tables.flatMap(({ grades }) => grades.map(({ name }) => name)).sort()).toEqual(['GL24c', 'GL24h']);
  expect(timber(['materials', 'zz']).status).toBe(2);
});

describe('exit status', () => {
  test('0 for a pass, 1 for a failure, with no colour off a terminal', () => {
    const passing = timber(['check', '-'], { input: joist });
    expect(passing).toMatchObject({ status: 0, stderr: '' });
    expect(passing.stdout).not.toContain('\u001b');
    expect(timber(['check', '-'], { input: joist.replace('[4 m]', '[7 m]') })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('fail'),
    });
  });

  test('2 for a refusal, with each fault at its line and no file left behind', () => {
    const cwd = scratch({
      'job.yaml': joist.replace('spacing: 400 mm', 'spacing: 400').replace('loadSharing', 'loadSharring'),
    });
    const lineOf = (text) => joist.split('\n').findIndex((line) => line.includes(text)) + 1;
    const { status, stdout, stderr } = timber(['check', 'job.yaml', '--out', 'sheet.html'], { cwd });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(`^job.yaml:${lineOf('spacing')}: elements.0..spacing: .*400`),
      expect.stringMatching(`^job.yaml:${lineOf('loadSharing')}: .*"loadSharing"`),
    ]);
    expect(readdirSync(cwd)).toEqual(['job.yaml']);
  });

  test.each([
    [['check', 'nowhere.yaml'], /nowhere.yaml: cannot be read/],
    [['check', 'examples'], /is a folder/],
    [['check', 'examples/floor-joist.yaml', '--code', 'ec6'], /--code: .*"ec5"/],
    [['check', 'examples/floor-joist.yaml', '--out', 'a.pdf'], /print the .html/],
    [['check', 'examples/floor-joist.yaml', '--out', 'no/such/a.html'], /cannot be written/],
    [['check', 'examples/floor-joist.yaml', '-f', 'json', '--out', 'examples/floor-joist.yaml'], /is the input file/],
    [['check', 'examples/floor-joist.yaml', '--unit', 'us'], /--units/],
    [['chek'], /check/],
    [['init', 'baem'], /"beam"/],
  ])('%j', (args, message) => {
    const { status, stderr } = timber(args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

test('--out picks the format, and a sheet runs again to the same result', () => {
  const cwd = scratch({ 'job.yaml': joist });
  const starts = { html: '<!doctype html>', md: '# Floor', csv: 'element,code', json: '{', txt: 'Floor' };
  for (const [extension, start] of Object.entries(starts)) {
    expect(timber(['check', 'job.yaml', '--code', 'nds', '--out', `sheet.${extension}`], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, `sheet.${extension}`), 'utf8').slice(0, start.length)).toBe(start);
  }
  expect(timber(['check', 'sheet.html', '--format', 'json'], { cwd }).stdout).toBe(
    readFileSync(join(cwd, 'sheet.json'), 'utf8'),
  );
});

test('a closed pipe ends quietly', () => {
  const command = `"${process.execPath}" "${cli}" compare examples/floor-joist.yaml --format json | head -c 1`;
  expect(execSync(`{ ${command}; } 2>&1`, { cwd: root, encoding: 'utf8' })).toBe('{');
});

test('init writes a job that passes, and never over a file', () => {
  const cwd = scratch();
  expect(timber(['init', 'beam', '--out', 'a.yaml'], { cwd }).status).toBe(0);
  expect(timber(['check', 'a.yaml'], { cwd }).status).toBe(0);
  expect(timber(['init', 'member', '--out', 'a.yaml'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists'),
  });
});

test('codes, materials, help and version', () => {
  expect(JSON.parse(timber(['codes', '--format', 'json']).stdout).map(({ id }) => id)).toEqual(
    library.profiles.map(({ id }) => id),
  );
  expect(timber(['codes', 'as1720']).stdout).toMatch(/category.*k9/s);
  expect(timber(['materials', 'ec5']).stdout).toMatch(/C24 +24 +14.5 +21/);
  expect(timber(['materials', 'nds']).stdout).toMatch(/DF-L No.2 +900/);
  expect(timber(['--help']).stdout).toContain('Examples:');
  const { generator } = JSON.parse(timber(['check', '-', '-f', 'json'], { input: joist }).stdout);
  expect(generator).toBe(`timber ${timber(['--version']).stdout.trim()}`);
});

describe('the JSON Schema', () => {
  const valid = new Ajv({ strict: false }).compile(JSON.parse(timber(['schema']).stdout));

  test('takes every example and reference job', () => {
    const references = areas.flatMap(casesOf).flatMap(({ id, job }) => (job ? [[id, job]] : []));
    const refused = [...exampleJobs(), ...references].flatMap(([name, job]) =>
      valid(job) ? [] : [`${name} ${valid.errors[0].instancePath} ${valid.errors[0].message}`],
    );
    expect(refused).toEqual([]);
  });

  test('refuses an unknown field, a bare size and an unknown option', () => {
    const [, job] = exampleJobs().find(([name]) => name === 'floor-joist.yaml');
    for (const fields of [{ spam: 1 }, { spacing: 400 }, { options: { nds: { category: 1 } } }]) {
      expect(valid({ ...job, elements: [{ ...job.elements[0], ...fields }] })).toBe(false);
    }
  });
});
