import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeChunks } from './decode.js';
import { loadJob, readJob } from './index.js';

const yaml = `title: Träger – “A”\nelements:\n  - id: J1\n    section: "45x220 mm"\n    Forces: { N: -3 kN }\n`;
const job = { title: 'Träger – “A”', elements: [{ id: 'J1', section: '45x220 mm', Forces: { N: '-3 kN' } }] };
const json = JSON.stringify(job, null, 2);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function issuesOf(source: string | Uint8Array) {
  try {
    readJob(source);
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
  return [];
}

test.each<[string, string | Uint8Array]>([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${yaml}`)],
  ['UTF-16', utf16(`\ufeff${yaml}`)],
  ['UTF-16 without a mark', utf16(json)],
  ['big-endian UTF-16', utf16(yaml).swap16()],
  ['Windows-1252', Buffer.from(yaml.replace('–', '\x96').replace('“', '\x93').replace('”', '\x94'), 'latin1')],
  ['CRLF', yaml.replaceAll('\n', '\r\n')],
  ['CR', yaml.replaceAll('\n', '\r')],
  ['non-breaking spaces', yaml.replaceAll(' ', '\u00a0')],
  ['typographic quotes and dashes', yaml.replace('"45x220 mm"', '“45x220 mm”').replace('- id', '– id')],
  ['JSON with typographic quotes', json.replace(/"(\w+)"/g, '“$1”')],
  ['an HTML sheet', `<!doctype html>\n<script type="application/json" id="timber-job">${json}</script>`],
  ['document markers', `---\n${yaml}---\n`],
])('reads a job in %s', async (_, source) => {
  expect(readJob(source).data).toEqual(job);
  expect((await loadJob(source)).data).toEqual(job);
});

test('keeps ids as typed', () => {
  expect(readJob('[1.10, 007, no, True, true, 1.5, 1e3, .inf, ~]').data).toEqual([
    '1.10',
    '007',
    'no',
    'True',
    true,
    1.5,
    '1e3',
    '.inf',
    null,
  ]);
});

test('mends a number that braces cut at its comma', () => {
  expect(readJob('{ h: 4,2 m, E: 1,600,000 psi, k: 0,67 }').data).toEqual({
    h: '4,2 m',
    E: '1,600,000 psi',
    k: '0,67',
  });
});

test('merges maps, own keys first', () => {
  expect(readJob('a: &a { x: 1, y: 2 }\nb: { y: 3, <<: *a }').data).toEqual({ a: { x: 1, y: 2 }, b: { x: 1, y: 3 } });
});

test('finds lines in another letter case, or those of the nearest ancestor', () => {
  const paths = ['elements[0].section', 'elements[0].forces.N', 'elements[0].missing', ''];
  expect(paths.map(readJob(yaml).lineOf)).toEqual([4, 5, 3, undefined]);
  expect(paths.map(readJob(json).lineOf)).toEqual([6, 8, 4, undefined]);
});

const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`).join('\n');

test.each<[string, RegExp, number | undefined]>([
  ['a: 1\na: 2', /twice/, 2],
  ['{"a": {"b": "x:\\"",\n"b": 2}}', /twice/, 2],
  ['a:\n\tb: 1', /tab/, 2],
  ['a: 1\nspans: [4,2 m]', /one value or two/, 2],
  ['a: 1\n---\nb: 2', /second document/, 2],
  ['a: &a [*a]', /no finished anchor/, 1],
  ['{"a": 1\n"b": 2}', /not valid/, 1],
  [`a: ${'&a '.repeat(1e6)}`, /too large/, undefined],
  ['# nothing', /empty/, undefined],
  ['<html></html>', /no job/, undefined],
  ['['.repeat(1e5), /nested/, 1],
  ['- '.repeat(1e5), /nested/, 1],
  [`a0: &a0 x\n${laughs}`, /aliases/, 8],
])('refuses a faulty job (%#)', (text, message, line) => {
  const [issue] = issuesOf(text);
  expect(issue?.message).toMatch(message);
  expect(issue?.line).toBe(line);
});

test('refuses other code pages and mixed encodings, which would garble names', () => {
  expect(issuesOf(Buffer.from('title: \xc1\xe0\xeb\xea\xe0', 'latin1'))[0]?.message).toMatch(/code page/);
  expect(issuesOf(Buffer.concat([Buffer.from('title: Träger für '), Buffer.of(0xe9)]))[0]?.message).toMatch(
    /another encoding/,
  );
});

test('takes __proto__ as a key like any other', () => {
  expect(Object.keys(readJob('__proto__: { a: 1 }').data as object)).toEqual(['__proto__']);
});

test('decodes alike wherever the bytes are cut', () => {
  const text = 'a,b\n'.repeat(130) + 'é²€𝑥'.repeat(20);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.constantFrom(Buffer.from(text), utf16(text)), (size, bytes) => {
      const chunks = Array.from({ length: bytes.length / size + 1 }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      expect([...decodeChunks(chunks)].join('')).toBe(text);
    }),
  );
});

test('answers any damage to a job with data or an InputError', () => {
  const marks = fc.constantFrom(
    ...'[]{},:"\'“”\n\t#&*!|>?%-\\',
    '<<: ',
    '&a ',
    '*a',
    '- ',
    '? ',
    ': ',
    '!!set ',
    '!!omap ',
    '---\n',
    '',
  );
  const edits = fc.array(fc.tuple(fc.nat(150), fc.nat(4), marks), { maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom(yaml, json), edits, (clean, changes) => {
      const text = changes.reduce((old, [at, cut, mark]) => old.slice(0, at) + mark + old.slice(at + cut), clean);
      const issues = issuesOf(text);
      if (issues.length) expect(issues[0]?.message).not.toBe('');
      else expect(readJob(text).lineOf('elements[0].id')).toBeGreaterThan(0);
    }),
    { numRuns: 500 },
  );
});
