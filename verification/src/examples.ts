import { check } from '@timbercodes/all';
import { readJob } from '@timbercodes/input';
import { readdirSync, readFileSync } from 'node:fs';
import { root } from './command.js';

export { root };

export const readExample = (name: string) => readJob(readFileSync(`${root}examples/${name}`)).data;

/** `[name, job]` for each example and starter that is checked as it stands: with its sections and its own forces. */
export function exampleJobs() {
  const names = ['', 'starters/'].flatMap((folder) =>
    readdirSync(`${root}examples/${folder}`).map((file) => folder + file),
  );
  return names.filter((name) => name.endsWith('.yaml')).map((name) => [name, readExample(name)]);
}

const results = new Map();

/** A job's result with its exhibits, worked out once for all the tests that read it. */
export function checked(job) {
  const key = JSON.stringify(job);
  if (!results.has(key)) results.set(key, check(job, { exhibits: true }));
  return results.get(key);
}
