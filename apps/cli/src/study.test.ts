import { check } from '@timbercodes/all';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parse } from 'yaml';
import { calibrateCommand } from './commands/calibrate/command.js';
import { characteristicCommand } from './commands/characteristic/command.js';
import { reliabilityCommand } from './commands/reliability/command.js';

const folder = mkdtempSync(join(tmpdir(), 'timber-'));
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(() => void vi.spyOn(process.stderr, 'write').mockReturnValue(true));
afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

function table(text) {
  writeFileSync(join(folder, 'tests.csv'), text);
  return join(folder, 'tests.csv');
}

async function written(command, extension, file, flags = '') {
  const out = join(folder, `out.${extension}`);
  await command().parseAsync([file, ...flags.split(' ').filter(Boolean), '--out', out], { from: 'user' });
  return readFileSync(out, 'utf8');
}

const json = async (command, file, flags?) => JSON.parse(await written(command, 'json', file, flags));
const refusal = (command, file, flags?) =>
  json(command, file, flags).catch(({ issues: [{ path, message }] }) => `${path} ${message}`);

describe('characteristic', () => {
  const four = 'Series 7\nno;Strength (MPa)\n1;31,0\n2;32,7\n3;\n4;33,3\n5;32,9\n';

  test('gives the value of scipy, with n, k, the floor and the empty cells', async () => {
    expect(
      await json(characteristicCommand, table(four), '--column strength --method en14358-lognormal'),
    ).toMatchObject({
      n: 4,
      skipped: 1,
      unit: 'MPa',
      mean: expect.closeTo(32.475, 9),
      cov: expect.closeTo(1.0144785 / 32.475, 7),
      k: expect.closeTo(2.6805969, 6),
      characteristic: expect.closeTo(28.390888, 5),
      floor: expect.stringMatching(/to 0.05/),
    });
  });

  test('evaluates groups apart, and fails a lot below its declared value', async () => {
    const file = table('lot,f\nA,9\nB,19\na,10\nB,20\nA,11\nB,21\n');
    const { groups } = await json(
      characteristicCommand,
      file,
      '--column f --by lot --method nordic-normal --declared 10',
    );
    expect(groups).toMatchObject([
      { group: 'A', characteristic: expect.closeTo(10 - 3.1518421, 6), accepted: false },
      { group: 'B', characteristic: expect.closeTo(20 - 3.1518421, 6), accepted: true },
    ]);
    expect(process.exitCode).toBe(1);
  });

  test('writes a material that a job can use', async () => {
    const { material } = parse(
      await written(characteristicCommand, 'yaml', table(four), '--column strength --material fm'),
    );
    const result = check({
      code: 'ec5',
      type: 'member',
      material,
      section: '60x200 mm',
      service: 'dry',
      duration: 'medium-term',
      forces: { My: '1 kN*m' },
    });
    expect(result.checks[0].capacity).toBeCloseTo((4e5 * 0.8 * 28.39) / 1.3, 3);
  });

  test('draws a histogram and a probability plot, and keeps a heading as text', async () => {
    const page = await written(characteristicCommand, 'html', table('<b>f\n1.1\n1.2\n1.4\n1.3\n'));
    for (const part of ['Histogram', 'Probability plot', 'Weibull', '<svg', '&lt;b&gt;f']) expect(page).toContain(part);
    expect(page).not.toMatch(/NaN|<b>f/);
  });

  test('finds the class of the example, as numpy does', async () => {
    const flags =
      '--class softwood --column fm --modulus E --density density --by sawmill --depth h --moisture moisture';
    expect(await json(characteristicCommand, 'examples/tests/spruce.csv', flags)).toMatchObject({
      class: { name: 'C24' },
      fm: expect.closeTo(24.5504, 3),
      E: expect.closeTo(12200.5051, 1),
      density: expect.closeTo(358.6794, 2),
    });
  });

  test.each([
    ['f\n1\n2\nbroken\n3\n', '', /row 4.*"broken"/],
    ['f\n1\n2\n', '', /found 2 results/],
    ['no,f\n1,4\n2,5\n3,6\nMean,5\n', '--column f', /row 5: "Mean" marks a summary/],
    ['g,f\nA,4\n,5\nA,6\n', '--column f --by g', /row 3.*name the group/],
    ['g,f\nA,4\nA,5\nA,6\n', '', /--column is missing/],
    ['f\n4\n5\n6\n', '--method en1438-normal', /--method .*did you mean en14358-normal/],
    ['f\n4\n5\n6\n', '--material fm', /--unit .*no unit/],
    ['f [psi]\n4\n5\n6\n', '--unit MPa', /--unit .*is in psi/],
    ['f\n4\n5\n6\n', '--depth h', /--depth is for a strength class/],
  ])('refuses %j %s', async (text, flags, message) => {
    expect(await refusal(characteristicCommand, table(text), flags)).toMatch(message);
  });
});

describe('calibrate', () => {
  const near = (found, printed, share) =>
    printed.forEach((value, index) => expect(Math.abs(found[index] / value - 1)).toBeLessThan(share));

  test('reproduces Tables 4.10 and 4.11 of the Nordtest guide from the example', async () => {
    const { modes } = await json(calibrateCommand, 'examples/tests/i-beam.csv', '--model i-beam');
    const [bending, shear] = modes.map(
      ({ capacities }) =>
        (way, rules, unit) =>
          capacities.map((beam) => beam[way][rules] / unit),
    );
    near(bending('byCalculation', 'ec5', 1e6), [11.7, 15.5, 22, 25.3], 0.006);
    near(bending('byCalculation', 'finland', 1e6), [9.1, 12.1, 18.2, 21.3], 0.006);
    near(bending('byCalculation', 'norway', 1e6), [9.8, 13, 19.4, 22.8], 0.006);
    near(bending('byCalculation', 'sweden', 1e6), [9.3, 12.4, 18.6, 21.8], 0.006);
    near(shear('byCalculation', 'ec5', 1e3), [9.8, 7.8, 9.4, 9.2], 0.006);
    // The two deep beams are left out: their printed values do not follow from equation 4.16.
    near(shear('byCalculation', 'finland', 1e3), [8.1, 6.5], 0.006);
    near(shear('byCalculation', 'norway', 1e3), [9, 7.2, 8.7, 8.5], 0.006);
    near(shear('byCalculation', 'sweden', 1e3), [9, 7.2, 8.7, 8.5], 0.006);
    // By testing, the guide works on with a rounded mean, deviation and k.
    near(bending('byTesting', 'eurocode', 1e6), [12.3, 15.2, 23.8, 28.3], 0.012);
    near(shear('byTesting', 'nordic', 1e3), [12.3, 11.9, 11.9, 11.7], 0.02);
    expect(modes.flatMap(({ calibration }) => calibration.warnings)).toEqual([]);
  });

  test('gives the recomputed values of EN 1990 D8 for the example', async () => {
    const { b, methods } = await json(calibrateCommand, 'examples/tests/model.csv', '--basic-cov 0.05 --basic-cov 3%');
    near([b, ...methods.slice(-2).map(({ coefficient }) => coefficient)], [1.1378687, 0.88106157, 0.67461759], 1e-6);
  });

  test('brings the predictions to the unit of the results, and refuses another kind', async () => {
    const rows = '\n9,10000\n10,10000\n11,10000\n';
    expect(await json(calibrateCommand, table(`measured [kN],predicted [N]${rows}`))).toMatchObject({
      unit: 'kN',
      mean: expect.closeTo(1, 12),
    });
    expect(await refusal(calibrateCommand, table(`measured [kN],predicted [MPa]${rows}`))).toMatch(
      /not in units of one kind/,
    );
    expect(await refusal(calibrateCommand, table(`measured,predicted${rows}12,\n`))).toMatch(/row 5.*is empty/);
  });
});

describe('reliability', () => {
  const job = 'examples/floor-joist.yaml';

  test('gives the indices of pystra for the example', async () => {
    const { results } = await json(reliabilityCommand, job, '--codes ec5,nds --share 0.7');
    expect(results[0].codes.map(({ beta }) => beta)).toEqual([
      expect.closeTo(3.6038682, 3),
      expect.closeTo(3.2756807, 3),
    ]);
  });

  test('draws the curves and prints its assumptions', async () => {
    const page = await written(reliabilityCommand, 'html', job, '--codes ec5,nds');
    for (const part of ['<svg', 'target 3.8', 'V = 0.25', 'alpha = 0.8', '50 years', 'notional'])
      expect(page).toContain(part);
  });

  test('names the flag that it refuses', async () => {
    expect(await refusal(reliabilityCommand, job, '--codes ec5 --cov 25')).toMatch(/^--cov found 25/);
  });
});
