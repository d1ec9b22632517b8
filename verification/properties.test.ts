// What must hold for every kind of element under every code, tried on variations of the examples.
import { check, compare, library } from '@timbercodes/all';
import { InputError, readQuantity, unitSize } from '@timbercodes/units';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checked, exampleJobs } from './src/examples.js';
import { replay } from './src/replay.js';

// The heat transfer of the advanced method takes seconds, and has tests of its own.
const examples = exampleJobs().filter(([, job]) => !JSON.stringify(job).includes('"advanced"'));

const metric = {
  length: 'mm',
  area: 'mm2',
  force: 'N',
  moment: 'N*mm',
  stress: 'MPa',
  areaLoad: 'MPa',
  lineLoad: 'N/mm',
  time: 'min',
  angle: 'rad',
};
const imperial = {
  length: 'ft',
  area: 'in2',
  force: 'kip',
  moment: 'lbf*ft',
  stress: 'psi',
  areaLoad: 'psf',
  lineLoad: 'plf',
  time: 'h',
  angle: 'deg',
};

/** The job with each quantity multiplied by what `factor` gives for its path, and written in these units. */
function rewritten(node, units, factor = () => 1, path = []) {
  if (Array.isArray(node)) return node.map((item, index) => rewritten(item, units, factor, [...path, index]));
  if (node && typeof node === 'object') {
    return Object.fromEntries(
      Object.entries(node).map(([key, value]) => [key, rewritten(value, units, factor, [...path, key])]),
    );
  }
  const isName = path.some((key) => /^(id|title|duration|loadDuration|name|kind|size)$/.test(key));
  const quantity = typeof node === 'string' && !isName ? readQuantity(node) : undefined;
  const unit = units[quantity?.dimension];
  return unit
    ? `${Number(((quantity.value * factor(path, quantity.dimension)) / unitSize(unit)).toPrecision(15))} ${unit}`
    : node;
}

const utilisations = ({ results }) => results.map(({ utilisation }) => utilisation);

describe.each(examples)('%s', (_, job) => {
  test('units do not matter', () => {
    const expected = utilisations(checked(job)).map((utilisation) => expect.closeTo(utilisation, 7));
    for (const units of [metric, imperial]) expect(utilisations(check(rewritten(job, units)))).toEqual(expected);
  });

  test('scaling all loads up never lowers a utilisation', () => {
    // Self-weight does not scale, so it is switched off where an element has it.
    const weightless = {
      ...job,
      elements: job.elements.map((element) =>
        ['beam', 'frame'].includes(element.type) ? { ...element, selfWeight: false } : element,
      ),
    };
    const isLoad = (path, dimension) =>
      path.some((key) => /^(loads?|forces?)$/.test(key)) && !['length', 'angle'].includes(dimension);
    const under = (scale) =>
      utilisations(check(rewritten(weightless, metric, (path, dimension) => (isLoad(path, dimension) ? scale : 1))));
    fc.assert(
      fc.property(
        fc.double({ min: 0.2, max: 4, noNaN: true }),
        fc.double({ min: 1.01, max: 3, noNaN: true }),
        (scale, more) => {
          const [before, after] = [under(scale), under(scale * more)];
          after.forEach((utilisation, index) => expect(utilisation).toBeGreaterThanOrEqual(before[index] * (1 - 1e-9)));
        },
      ),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 20) },
    );
  });

  test('any sizes and loads under any code give finite steps that replay, or a clean refusal', () => {
    const factors = fc.infiniteStream(
      fc.oneof(
        { weight: 12, arbitrary: fc.constant(1) },
        { weight: 3, arbitrary: fc.constantFrom(0.3, 0.8, 1.3, 3) },
        fc.constantFrom(0.01, 40),
      ),
    );
    const others = fc.subarray(
      library.profiles.map(({ id }) => id),
      { minLength: 2, maxLength: 2 },
    );
    fc.assert(
      fc.property(fc.noShrink(factors), others, (stream, codes) => {
        let result;
        try {
          result = compare(
            rewritten(job, metric, () => stream.next().value),
            { codes: [job.code, ...codes], exhibits: true },
          );
        } catch (error) {
          if (error instanceof InputError) return;
          throw error;
        }
        result.results.flatMap(({ checks }) => checks).forEach(replay);
        const broken = [];
        JSON.stringify(result, (key, value) => {
          if (
            typeof value === 'number'
              ? !Number.isFinite(value)
              : typeof value === 'string' && /NaN|Infinity|undefined|no finite result/.test(value)
          )
            broken.push(`${key}: ${value}`);
          return value;
        });
        expect(broken).toEqual([]);
        for (const { utilisation } of result.results.flatMap(({ checks }) => checks))
          expect(utilisation).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) },
    );
  });
});
