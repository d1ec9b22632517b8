import { check, compare } from '@timbercodes/all';
import { readJob } from '@timbercodes/input';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { checked, exampleJobs, readExample } from '../../../verification/src/examples.js';
import { resultCsv, tableCsv } from './csv/index.js';
import { documentHtml, resultFragment, resultHtml } from './html/index.js';
import { documentText, resultText } from './index.js';
import { documentMarkdown, resultMarkdown } from './markdown/index.js';
import { pictureSvg } from './svg/index.js';
import { formatUtilisation } from './wording.js';

const joist = readExample('floor-joist.yaml');

describe("a user's text stays text", () => {
  const hostile = '</script><script>alert(1)</script> [a](b) | \u001b[2J';
  const [beam] = joist.elements;
  const loads = [{ case: hostile, uniform: '1 kN/m' }];
  const job = {
    ...joist,
    title: hostile,
    author: hostile,
    elements: [{ ...beam, id: '=1+1', title: hostile, loadCases: { [hostile]: { type: 'floor' } }, loads }],
  };
  const result = compare(job, { exhibits: true });

  test('in HTML, from which the job comes back whole', () => {
    const html = resultHtml(result, { job });
    expect(html.match(/<script/g)).toHaveLength(1);
    expect(html).toContain('&lt;script&gt;alert(1)');
    expect(resultFragment(result, { job })).not.toContain('<script');
    expect(readJob(html).data).toEqual({ ...job, codes: ['ec5', 'nds', 'as1720', 'cib'] });
  });

  test('in Markdown', () => {
    const markdown = resultMarkdown(result, { job });
    expect(markdown).not.toMatch(/<script|\[a\]\(b\)/);
    expect(markdown).toContain('\\[a\\](b) \\|');
  });

  test('in CSV', () => {
    const { data } = Papa.parse(resultCsv(result), { header: true, skipEmptyLines: true });
    expect(new Set(data.map(({ element }) => element))).toEqual(new Set(["'=1+1"]));
    expect(Number(data[0].utilisation)).toBe(result.results[0].checks[0].utilisation);
  });

  test('on a terminal', () => {
    expect(resultText(result, { steps: true })).not.toContain('\u001b');
    expect(resultText(result, { steps: true, colour: true })).not.toContain('\u001b[2J');
  });
});

test.each(exampleJobs())('%s has a sheet in every format, in both systems of units', (_, job) => {
  const result = checked(job);
  for (const units of ['si', 'us']) {
    for (const sheet of [resultHtml, resultMarkdown, resultCsv, resultText].map((write) =>
      write(result, { job, units, steps: true }),
    )) {
      expect(sheet).toContain(result.results[0].code);
      expect(sheet).not.toMatch(/NaN|Infinity|undefined|\[object/);
    }
  }
});

test('a sheet loads nothing, and marks overrides and unverified values', () => {
  const job = { ...joist, code: 'ec5:ie', elements: [{ ...joist.elements[0], factors: { kcr: 1 } }] };
  const html = resultHtml(check(job, { exhibits: true }), { job });
  expect(html).not.toMatch(/\b(src|href)=|url\(|@import/);
  expect(html).toMatch(/flag override.*flag unverified|flag unverified.*flag override/s);
});

test('display units follow the code unless they are asked for', () => {
  const result = check(joist, { code: 'nds' });
  expect(resultText(result)).toContain('lbf·ft');
  expect(resultText(result, { units: 'si' })).toContain('kN·m');
});

test('a failure never reads as 1.00', () => {
  expect([0.999, 1, 1.0001, 1.004, 1.01].map(formatUtilisation)).toEqual(['1.00', '1.00', '1.001', '1.004', '1.01']);
});

test('a document shows its tables and plots in the units asked for', () => {
  const table = {
    type: 'table',
    title: 'T',
    columns: [{ label: 'name' }, { label: 'force', unit: 'N' }],
    rows: [['@a', -4448.2216152605]],
  };
  const plot = {
    type: 'plot',
    title: '<P>',
    x: { label: 'x' },
    y: { label: 'force', unit: 'N' },
    series: [
      {
        name: 's',
        points: [
          [0, 0],
          [1, 5000],
        ],
      },
    ],
  };
  const document = { title: 'D', blocks: [table, plot], units: 'us' };
  for (const write of [documentText, documentHtml, documentMarkdown])
    expect(write(document)).toMatch(/force \\?\[lbf\\?\].*-1000/s);
  expect(tableCsv(table, 'us')).toBe('name,force [lbf]\r\n"\'@a",-1000\r\n');
  expect(pictureSvg(plot)).toMatch(/^<svg .*<title>&lt;P&gt;<\/title>.*force \[kN\]/);
});
