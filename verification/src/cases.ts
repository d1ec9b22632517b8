// Runs the reference cases. The tests and the manual's verification page both read from here.
import { Term } from '@timbercodes/calc';
import { readQuantity } from '@timbercodes/units';
import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { replay } from './replay.js';

const folder = new URL('../cases/', import.meta.url);

export const areas = readdirSync(folder).map((file) => file.replace(/\.yaml$/, ''));

export const casesOf = (area) =>
  parse(readFileSync(new URL(`${area}.yaml`, folder), 'utf8'), { maxAliasCount: -1, merge: true });

/** Quantities such as `45 mm` become numbers in N, mm and MPa, and Terms their values; all else stays. */
function plain(value) {
  if (value instanceof Term) return value.value;
  if (typeof value === 'string') return readQuantity(value)?.value ?? value;
  if (Array.isArray(value)) return value.map(plain);
  if (value && typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
  return value;
}

function compared(name, expected, ours, tolerance, absolute?) {
  if (expected && typeof expected === 'object') {
    const inner = (key) => (name && Array.isArray(expected) ? `${name}[${key}]` : name ? `${name}.${key}` : key);
    return Object.entries(expected).flatMap(([key, value]) =>
      compared(inner(key), value, ours?.[key], tolerance, absolute),
    );
  }
  const margin = absolute ?? Math.max(tolerance, 1e-12) * (Math.abs(expected) || 1);
  const holds =
    typeof expected === 'number' ? typeof ours === 'number' && Math.abs(ours - expected) <= margin : ours === expected;
  return [{ name, expected, ours, tolerance, holds }];
}

async function runJob({ job, expect }) {
  const { check } = await import('@timbercodes/all');
  const { results } = check(job);
  results.flatMap(({ checks }) => checks).forEach(replay);
  return expect.flatMap(({ element, check: id, field, path, value, tolerance, absolute }) => {
    const result = results.find((candidate) => candidate.id === element);
    const owner = id ? result.checks.find((candidate) => candidate.id === id) : result;
    const ours = (path ?? field).split('.').reduce((node, key) => node?.[key], owner);
    return compared([id, path ?? field].filter(Boolean).join(' '), value, ours, tolerance, absolute);
  });
}

async function runTopic({ topic, given, want, tolerance = 0 }, area) {
  const { topics } = await import(`../topics/${area}.ts`);
  return compared('', plain(want), plain(await topics[topic](plain(given), given)), tolerance);
}

/** Each expected value of a case beside ours: `{ name, expected, ours, tolerance, holds }`. */
export const runCase = (entry, area) => (entry.job ? runJob(entry) : runTopic(entry, area));
