import { readJob } from '@timbercodes/input';
import { strFromU8, unzipSync } from 'fflate';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { root, scratch, timber } from '../../../verification/src/command.js';
import { executablePath, openSite } from './browser.js';

const skipped = !executablePath && !process.env.CI;
if (skipped)
  process.stderr.write('The tests of the site are skipped: no Chromium is on the path or named in CHROMIUM.\n');

let site;
const visits = [];

async function visit(path?: string, options?: object) {
  visits.push(await site.visit(path, options));
  return visits.at(-1).page;
}

async function settled(page) {
  await page.waitForSelector('[aria-label=Calculator][aria-busy=false]');
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
}

async function calculator(path?: string, options?: object) {
  const page = await visit(path, options);
  await page.waitForSelector('[data-utilisation]');
  return page;
}

const press = (page, name: string, role = 'button') => page.getByRole(role, { name, exact: true }).click();
const field = (page, name: string) => page.getByLabel(name, { exact: true });

async function utilisations(page) {
  await settled(page);
  return page.$$eval('[data-utilisation]', (cards) =>
    cards.map(({ dataset }) => [dataset.code, Number(dataset.utilisation)]),
  );
}

async function downloaded(page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  const path = join(scratch(), download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Engines may differ in the last digit of a power or a logarithm. */
function fromCommand(...args: string[]) {
  const { results } = JSON.parse(timber([...args, '--format', 'json']).stdout);
  return results
    .filter(({ id }) => id === results[0].id)
    .map(({ code, utilisation }) => [code, expect.closeTo(utilisation, 12)]);
}

const jobFile = (job: object) => join(scratch({ 'job.json': JSON.stringify(job) }), 'job.json');
const joist = readJob(readFileSync(`${root}examples/floor-joist.yaml`)).data;
const joistWith = (fields: object) => jobFile({ ...joist, elements: [{ ...joist.elements[0], ...fields }] });

describe.skipIf(skipped)('the site in Chromium', { timeout: 300_000 }, () => {
  beforeAll(async () => void (site = await openSite()), 900_000);
  afterAll(() => site?.close());
  afterEach(async () => {
    const done = visits.splice(0);
    await Promise.all(done.map(({ close }) => close()));
    expect(done.flatMap(({ faults }) => faults)).toEqual([]);
  });

  test("a filled form gives the command's numbers, and survives a reload", async () => {
    const page = await calculator();
    expect(await utilisations(page)).toEqual(fromCommand('compare', 'examples/floor-joist.yaml'));
    await field(page, 'Span 1').fill('');
    await field(page, 'Span 1').pressSequentially('14.5');
    await field(page, 'Unit of Span 1').selectOption('ft');
    await field(page, 'Material ec5').selectOption('C16');
    await field(page, 'Load 2 Area load').fill('40 psf');
    await press(page, '+ Point load');
    await field(page, 'Load 3 Point load').fill('1,5');
    await field(page, 'Load 3 At').fill('2');
    await field(page, 'cib').uncheck();
    const loads = [
      joist.elements[0].loads[0],
      { case: 'floor', area: '40 psf' },
      { case: 'floor', point: '1.5 kN', at: '2 m' },
    ];
    const same = joistWith({ spans: ['14.5 ft'], material: { ...joist.elements[0].material, ec5: 'C16' }, loads });
    const expected = fromCommand('compare', same, '--codes', 'ec5,nds,as1720');
    expect(await utilisations(page)).toEqual(expected);
    expect(await page.locator('.drawings').textContent()).toContain('4420 mm');
    await page.reload();
    expect(await utilisations(page)).toEqual(expected);
    expect(fromCommand('compare', await downloaded(page, 'Save'))).toEqual(await utilisations(page));
  });

  test('the forms of a column and a joint change their results', async () => {
    const page = await calculator();
    for (const [start, name, value] of [
      ['Column', 'Height', '4'],
      ['Joint', 'Layout Per row', '2'],
    ]) {
      await press(page, start);
      const before = await utilisations(page);
      await field(page, name).fill(value);
      const after = await utilisations(page);
      expect(after[0][1]).toBeGreaterThan(before[0][1]);
      expect(after).toEqual(fromCommand('compare', await downloaded(page, 'Save')));
    }
  });

  test('a comparison has its chart, and a check stays open as the job changes', async () => {
    const page = await calculator();
    await page.getByRole('img', { name: 'Why the codes differ in bending' }).waitFor();
    await page.locator('[data-name="J1 nds"] > summary').click();
    await page.locator('[data-name="J1 nds bending"] > summary').click();
    await field(page, 'Span 1').fill('6');
    await settled(page);
    expect(await page.locator('[data-name="J1 nds bending"] > summary').textContent()).toContain('fail');
    expect(await page.locator('[data-name="J1 nds bending"] .step').last().isVisible()).toBe(true);
  });

  test('the text marks a fault at its line, completes a field, and keeps the form in step', async () => {
    const page = await calculator();
    await press(page, 'Text', 'tab');
    await page.locator('.cm-line', { hasText: 'spacing:' }).click();
    await page.keyboard.press('End');
    for (let count = 0; count < 3; count++) await page.keyboard.press('Backspace');
    await settled(page);
    expect(await page.getByRole('alert').textContent()).toMatch(/Line 13\s*elements\[0\]\.spacing 400 has no unit/);
    expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).toBe('spacing: 400');
    expect(await utilisations(page)).toEqual([]);

    await page.keyboard.type(' mm\nplie');
    await page.getByRole('option', { name: 'plies', exact: true }).click();
    await page.keyboard.type('2');
    expect(await utilisations(page)).toEqual(fromCommand('compare', joistWith({ plies: 2 })));
    await press(page, 'Form', 'tab');
    expect(await field(page, 'Plies').inputValue()).toBe('2');
  });

  test('a link opens its job for someone else', async () => {
    const page = await calculator();
    await field(page, 'Span 1').fill('3.3');
    await press(page, 'Copy link');
    const link = await field(page, 'Link to this job').inputValue();
    const other = await calculator(link.slice(site.url.length));
    expect(await utilisations(other)).toEqual(fromCommand('compare', joistWith({ spans: ['3.3 m'] })));
    await field(other, 'Span 1').fill('3.4');
    await other.reload();
    expect(await field(other, 'Span 1').inputValue()).toBe('3.4');
  });

  test('a link of version 1 still opens, and one that is cut short says so', async () => {
    const fragment = readFileSync(new URL('link-version-1.txt', import.meta.url), 'utf8').trim();
    const page = await calculator(fragment);
    // 3 kN m on 45 x 220 mm of C24: 3e6 / (363000 x 0.8 x 24 / 1.3).
    expect(await utilisations(page)).toEqual([['ec5', expect.closeTo(0.55957, 4)]]);
    expect(await page.locator('.checks h2').textContent()).toContain('Träger <b>1</b>');
    const cut = await calculator(fragment.slice(0, -8));
    expect(await cut.locator('.notice').textContent()).toContain('damaged or cut short');
  });

  test('the sheet and the spreadsheet download, and a sheet opens again', async () => {
    const page = await calculator();
    await field(page, 'Span 1').fill('4.2');
    const shown = await utilisations(page);
    const sheet = await downloaded(page, '↓ Sheet');
    expect(sheet).toMatch(/floor-over-the-kitchen\.html$/);
    expect(shown).toEqual(fromCommand('compare', sheet));
    const workbook = unzipSync(readFileSync(await downloaded(page, '↓ Spreadsheet')));
    expect(strFromU8(workbook['xl/worksheets/sheet2.xml'])).toContain('<f>');

    await press(page, 'Column');
    await page.locator('input[type=file]').setInputFiles(sheet);
    await field(page, 'Span 1').waitFor();
    expect(await utilisations(page)).toEqual(shown);
  });

  test('the sizes that it finds are those of the command, and an input is plotted', async () => {
    const page = await calculator();
    await press(page, 'Find the size', 'tab');
    await press(page, 'Use these sizes');
    expect(await utilisations(page)).toEqual(
      fromCommand('size', 'examples/floor-joist.yaml', '--codes', 'ec5,nds,as1720,cib'),
    );
    await press(page, 'Plot', 'tab');
    await field(page, 'Vary').selectOption('loads[1].area');
    await settled(page);
    expect(await page.locator('.study svg').textContent()).toMatch(/Area load \[kPa\].*ec5.*nds.*as1720.*cib/);
  });

  test('an example opens from the list, with its table of forces', async () => {
    const page = await calculator();
    await press(page, 'Examples');
    await page.getByRole('button', { name: 'Village hall' }).click();
    const expected = fromCommand(
      'check',
      'examples/building/hall.yaml',
      '--forces',
      'examples/building/hall-forces.csv',
    );
    expect(await utilisations(page)).toEqual(expected);
    await page.reload();
    expect(await utilisations(page)).toEqual(expected);
  });

  test('pasted results give the characteristic value of the command', async () => {
    const page = await calculator();
    const values = [41.2, 36.8, 52.5, 44.1, 39.9, 47.3, 33.6, 49];
    await field(page, 'Pasted test results').fill(values.join('\n'));
    const table = join(scratch({ 'tests.csv': `fm\n${values.join('\n')}` }), 'tests.csv');
    const { characteristic } = JSON.parse(
      timber(['characteristic', table, '--method', 'en14358-lognormal', '--format', 'json']).stdout,
    );
    expect(await page.getByRole('row', { name: 'en14358-lognormal' }).textContent()).toContain(
      characteristic.toFixed(1),
    );
  });

  test('it works by keyboard, and fits a phone in the dark', async () => {
    const page = await calculator('', { viewport: { width: 360, height: 740 }, colorScheme: 'dark' });
    await field(page, 'nds').focus();
    await page.keyboard.press('Space');
    expect((await utilisations(page)).map(([code]) => code)).toEqual(['ec5', 'as1720', 'cib']);
    await page.getByRole('tab', { name: 'Form' }).focus();
    await page.keyboard.press('ArrowRight');
    await page.locator('.cm-content').waitFor();
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('The job as text');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });

  test('the manual is searched, and its jobs open in the calculator', async () => {
    const page = await visit('manual.html');
    await page.waitForLoadState('networkidle');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('charring');
    await page.locator('.VPLocalSearchBox .result').first().waitFor();
    await page.goto(`${site.url}job.html`);
    await page.getByRole('link', { name: 'Open in the calculator' }).first().click();
    expect((await utilisations(page)).map(([code]) => code)).toEqual(['ec5']);
  });

  test.each([
    ['reference/compared.html', 'Reliability index of a fully used member'],
    ['reference/verification/ec5-members.html', 'Porteous and Kermani'],
    ['reference/job/beam.html', 'lateralRestraint'],
    ['reference/materials.html', 'GL24h'],
    ['reference/annexes.html', 'ec5:uk'],
    ['api/modules/_timbercodes_ec5.html', 'annexProfile'],
  ])('%s is generated', async (path, words) => {
    const page = await visit(path);
    await page.waitForLoadState('networkidle');
    expect(await page.locator('body').textContent()).toContain(words);
  });

  test('every link within the site leads to a file, and nothing is loaded from elsewhere', () => {
    const pages = readdirSync(site.outDir, { recursive: true }).filter((path) => /^(?!api\b).*\.html$/.test(path));
    const broken = pages.flatMap((path) =>
      [...readFileSync(join(site.outDir, path), 'utf8').matchAll(/<(\w+)[^<>]* (?:href|src)="([^"]+)"/g)]
        .map(([, tag, link]) => ({ tag, url: new URL(link, site.url + path) }))
        .filter(({ tag, url }) =>
          url.origin === new URL(site.url).origin
            ? !url.href.startsWith(site.url) || !existsSync(join(site.outDir, url.pathname.replace(/^\/\w+/, '')))
            : tag !== 'a',
        )
        .map(({ url }) => `${path}: ${url}`),
    );
    expect(pages.length).toBeGreaterThan(50);
    expect(broken).toEqual([]);
  });
});
