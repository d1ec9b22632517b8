import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, timber } from '../../../verification/src/command.js';
import { root } from '../../../verification/src/examples.js';
import { replay } from '../../../verification/src/replay.js';

const example = (name: string) => join(root, 'examples/building', name);
const hall = ['check', example('hall.yaml'), '--forces'];
const table = readFileSync(example('hall-forces.csv'), 'utf8');

test('checks the hall under its SAP2000 export, and every step replays', () => {
  const { status, stdout } = timber([...hall, example('hall-forces.csv'), '--format', 'json']);
  const { results } = JSON.parse(stdout);
  expect([status, ...results.map(({ id }) => id)]).toEqual([0, 'C1', 'C2', 'C3', 'C4', 'R1', 'R2']);
  expect(results[4].checks.find(({ id }) => id === 'bending')).toMatchObject({ combination: 'ULS-S', demand: 41.57e6 });
  results.flatMap(({ checks }) => checks).forEach(replay);
});

test('checks the truss from its schedule, under one code and two', () => {
  const tables = [
    example('truss.yaml'),
    '--schedule',
    example('truss-members.csv'),
    '--forces',
    example('truss-forces.csv'),
  ];
  expect(timber(['check', ...tables])).toMatchObject({ status: 0, stdout: expect.stringContaining('Strut') });
  expect(timber(['compare', ...tables, '--codes', 'ec5,ec5:uk'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('ec5:uk'),
  });
});

test.each(['text', 'html', 'md', 'csv'])('%s shows rows that match no element', (format) => {
  const { status, stdout } = timber([...hall, '-', '--format', format], { input: table.replace('TIE1', 'Z9') });
  expect([status, stdout]).toEqual([1, expect.stringContaining('Z9')]);
});

test('names the table and its row in a refusal, and never writes over it', () => {
  const cwd = scratch({ 'f.csv': table.replace('C1,2,ULS-G,Combination,', '$&x') });
  expect(timber([...hall, 'f.csv'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^timber: f.csv, row 5: in column "P"/),
  });
  expect(timber([...hall, 'f.csv', '--out', 'f.csv'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is the input file'),
  });
});
