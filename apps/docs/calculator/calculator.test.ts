// The calculator's parts that need no browser.
import { readJob } from '@timbercodes/input';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tickedIn, ticking } from './codes.js';
import { completionsAt } from './editor/completion.js';
import { perform } from './engine/tasks.js';
import { vocabulary } from './engine/vocabulary.js';
import { examples } from './examples.js';
import { formOf } from './form/fields.js';
import { apart, together } from './form/quantity.js';
import { dataOf, edited } from './job-text.js';
import { fragmentOf, jobIn } from './link.js';
import { plotInputs } from './plot-inputs.js';

const words = vocabulary();
const example = (name: string) => examples.find((one) => one.name === name)!;

describe('a change from the form', () => {
  test('keeps the rest of the text as it is', () => {
    const { text } = example('floor-joist');
    expect(edited(text, [[['elements', 0, 'spans', 0], '5 m']]).replace(/:\n +#/, ': #')).toBe(
      text.replace('[4 m]', '[5 m]'),
    );
  });

  test('does not reach another place through an alias', () => {
    const text = edited(example('bolted-splice').text, [[['elements', 0, 'layers', 0, 'material', 'ec5'], 'C30']]);
    expect(readJob(text).data.elements[0].layers.map(({ material }) => material.ec5)).toEqual(['C30', 'C24', 'C24']);
  });

  test('holds whatever was typed', () => {
    const { text } = example('floor-joist');
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.constantFrom('4,2 m', '#10', `13'-6"`, 'a: [ b ]')), (typed) => {
        const [element] = dataOf(
          edited(text, [
            [['elements', 0, 'spans', 0], typed],
            [['elements', 0, 'title'], typed],
          ]),
        ).elements;
        expect([element.spans, element.title]).toEqual([[typed], typed]);
      }),
    );
  });

  test('makes the maps that are missing, removes those left empty, and reads JSON', () => {
    const text = edited('{"elements": [{"id": "1.10", "bearing": {"length": "5 mm"}}]}', [
      [['elements', 0, 'bearing', 'length'], undefined],
      [['elements', 0, 'fire', 'time'], '30 min'],
    ]);
    expect(readJob(text).data).toEqual({ elements: [{ id: '1.10', fire: { time: '30 min' } }] });
  });

  test.each([[['nds']], [['as1720', 'ec5:uk']]])('ticks %j', (codes) => {
    const { text } = example('floor-joist');
    const ticked = edited(text, ticking(dataOf(text), codes));
    expect(tickedIn(dataOf(ticked), words)).toEqual(codes);
    expect(perform('calculate', [{ text: ticked, tables: {} }]).value.verdicts.map(({ code }) => code)).toEqual(codes);
  });
});

test.each([
  ['4,2 m', '4,2', 'm'],
  ['5 1/8 in', '5 1/8', 'in'],
  ['-18 kN*m', '-18', 'kN*m'],
  ['13 ft 6 in', '13 ft 6 in', undefined],
  ['400', '400', undefined],
])('%s is shown as %s with the unit %s', (value, typed, unit) => {
  expect(apart(value)).toEqual({ typed, unit });
  expect(together(typed, unit ?? '')).toBe(value);
});

describe.each(examples)('the example $name', ({ text, tables }) => {
  test('is checked, or sized', () => {
    const { issues } = perform('calculate', [{ text, tables }]);
    if (issues) expect(perform('findSizes', [{ text, tables }]).issues, JSON.stringify(issues)).toBeUndefined();
  });

  test('has all its values in the form, and means the same after passing through it', () => {
    const count = (value) =>
      typeof value === 'object' ? Object.values(value).reduce((sum, inner) => sum + count(inner), 0) : 1;
    const filled = (field) =>
      field.fields?.reduce((sum, inner) => sum + filled(inner), 0) ?? Number(field.value !== '');
    const view = { vocabulary: words, codes: words.codes.map(({ id }) => id), revealed: new Set() };
    for (const element of dataOf(text).elements ?? [])
      expect(filled(formOf(element, [], view))).toBe(count(element) - 1);
    expect(readJob(edited(text, [])).data).toEqual(readJob(text).data);
  });
});

test.each(['floor-joist', 'us-header', 'starters/column', 'bolted-splice'])(
  'every input of %s can be plotted',
  (name) => {
    const inputs = plotInputs(dataOf(example(name).text).elements[0], words.defaultCodes);
    expect(inputs.length).toBeGreaterThan(4);
    for (const { field, from, to, label } of inputs)
      expect(
        perform('plot', [example(name), `elements[0].${field}=${from}..${to}`, label]).issues,
        field,
      ).toBeUndefined();
  },
);

describe('completion', () => {
  const beam = 'elements:\n  - id: B\n    type: beam\n';
  const offered = (text: string) =>
    completionsAt(text.replace('|', ''), text.indexOf('|'), words)?.options.map(({ label }) => label);

  test.each([
    [`${beam}    sp|\n    service: dry\n`, 'spans', 'service'],
    [`${beam}    loads:\n      - { case: dead, |}\n`, 'area', 'case'],
    [`${beam}    loads:\n      - { case: s| }\n`, 'snow', 'area'],
    [`${beam}    material: { nds: DF-L N| }\n`, 'DF-L No.2', 'C24'],
    [`${beam}    bearing:\n      |\n`, 'length', 'spans'],
    [`${beam}    options: { as1720: { | } }\n`, 'category', 'incised'],
    ['elements:\n  - id: B\n    type: |\n', 'joint', 'dry'],
    ['codes: [ec5, n|]\n', 'nds:lrfd', 'beam'],
  ])('of %j offers %s and not %s', (text, yes, no) => {
    expect(offered(text)).toContain(yes);
    expect(offered(text)).not.toContain(no);
  });
});

describe('a link', () => {
  test('holds any text', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'grapheme' }), async (text) => (await jobIn(await fragmentOf(text))) === text),
    ));

  test('of a later format, a damaged one and an endless one are refused', async () => {
    await expect(jobIn('#job=2.abc')).rejects.toThrow('format 2');
    await expect(jobIn('#job=1.!')).rejects.toThrow('damaged');
    await expect(jobIn(await fragmentOf(' '.repeat(17e6)))).rejects.toThrow('cannot be read');
  });
});

test.each(['40\n50\n60\n45', '40 50 60 45', '40, 50, 60, 45', '40,5\n50\n60\n44,5', 'fm [MPa]\n40\n50\n60\n45'])(
  'pasted as %j, no result is lost',
  (text) => {
    expect(perform('characteristic', [{ text }]).value.html).toMatch(/>4<.*>48\.8</);
  },
);
