import { compare, library } from '@timbercodes/all';
import { describe, expect, test } from 'vitest';
import { checked, exampleJobs, readExample } from './src/examples.js';
import { replay } from './src/replay.js';

describe.each(exampleJobs())('%s', (_, job) => {
  test('passes under its own code, and every step replays', () => {
    const { status, results } = checked(job);
    results.flatMap(({ checks }) => checks).forEach(replay);
    expect(status).toBe('pass');
    expect(
      JSON.stringify(results, (_, value) =>
        typeof value === 'number' && !Number.isFinite(value) ? 'NOT FINITE' : value,
      ),
    ).not.toContain('NOT FINITE');
  });

  test('runs under every code at once, with causes that multiply to their ratios', () => {
    const others = library.profiles.map(({ id }) => id).filter((id) => !id.startsWith('ec5'));
    const codes = [...new Set([job.code, ...others, ...(job.code.startsWith('ec5') ? [] : ['ec5'])])];
    const { results, comparison } = compare(job, { codes, exhibits: true });
    results.flatMap(({ checks }) => checks).forEach(replay);
    for (const { ratio, causes } of comparison.filter((entry) => entry.ratio !== null)) {
      expect(Object.values(causes).reduce((whole, cause) => whole * cause, 1) / ratio).toBeCloseTo(1, 9);
    }
    expect(results).toHaveLength(job.elements.length * codes.length);
  });
});

test('every kind of element has a starter', () => {
  for (const { type } of library.kinds)
    expect(readExample(`starters/${type}.yaml`).elements.map((element) => element.type)).toContain(type);
});

test('the floor joist passes under the four codes, with no warning but that one of them is historical', () => {
  const { status, results } = compare(readExample('floor-joist.yaml'));
  expect([status, ...results.map(({ code }) => code)]).toEqual(['pass', 'ec5', 'nds', 'as1720', 'cib']);
  expect(results.flatMap(({ warnings }) => warnings.map(({ id }) => id))).toEqual(['historical-code']);
});
