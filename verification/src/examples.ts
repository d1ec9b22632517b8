import { readJob } from '@timbercodes/input';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readExample = (name: string) => readJob(readFileSync(`${root}examples/${name}`)).data;

/** `[name, job]` for each example and starter that is checked as it stands: with its sections and its own forces. */
export function exampleJobs() {
  const names = ['', 'starters/'].flatMap((folder) =>
    readdirSync(`${root}examples/${folder}`).map((file) => folder + file),
  );
  return names.filter((name) => name.endsWith('.yaml')).map((name) => [name, readExample(name)]);
}
