// A code's subpath for one kind carries fewer rules than its root, but must give the same result.
import { library } from '@timbercodes/all';
import { InputError } from '@timbercodes/units';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { exampleJobs, root } from './src/examples.js';

const elements = exampleJobs()
  .flatMap(([, { elements, options, catalogues }]) => (catalogues ? [] : elements.map((one) => ({ options, ...one }))))
  .filter((element) => !/"(reaction|advanced)"/.test(JSON.stringify(element)));

function outcome(check, element) {
  try {
    return JSON.parse(JSON.stringify(check(element)));
  } catch (error) {
    if (error instanceof InputError) return error.issues.map(({ path }) => path);
    throw error;
  }
}

describe.each(['ec5', 'nds', 'as1720', 'cib'])('%s', async (code) => {
  const source = `${root}packages/${code}/src`;
  const whole = await import(`${source}/index.ts`);
  const { kinds } = await import(`${source}/coverage.ts`);
  const types = kinds.map(({ type }) => type);

  test('has a subpath for each kind of its root, and for no other', () => {
    const subpaths = library.kinds.map(({ type }) => type).filter((type) => readdirSync(source).includes(type));
    expect(subpaths).toEqual(types);
  });

  test.each(types)('/%s checks the examples as the root does', async (type) => {
    const { check } = await import(`${source}/${type}/index.ts`);
    const own = elements.filter((element) => element.type === type);
    expect(own.length).toBeGreaterThan(0);
    for (const element of own) expect(outcome(check, element)).toEqual(outcome(whole.check, element));
  });
});
