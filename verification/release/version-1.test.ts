// Files as the first release wrote or read them. They must open, whole, in every later one, and are never edited.
import { check, size } from '@timbercodes/all';
import { readJob } from '@timbercodes/input';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (name) => readFileSync(new URL(`version-1/${name}`, import.meta.url), 'utf8');
const stored = read('jobs.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const checksOf = ({ results }) =>
  results.flatMap(({ id, checks }) => checks.map((each) => `${id} ${each.situation} ${each.id}`));

test.each(stored)('the job $name still gets each of its checks', ({ job, sized, checks }) => {
  expect(checksOf((sized ? size : check)(job))).toEqual(expect.arrayContaining(checks));
});

test('a YAML job and its sheet open as the same job', () => {
  const job = readJob(read('joist.yaml')).data;
  expect(readJob(read('joist.html')).data).toEqual(job);
  expect(check(job).results[0].checks.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['bending', 'shear', 'bearing', 'deflection']),
  );
});
