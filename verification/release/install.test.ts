// Packs every package and installs the tarballs outside the checkout, as a user gets them.
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { root, scratch } from '../src/command.js';
import { libraries, packages } from './packages.js';

const minutes = 60_000;
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const tarballs = scratch();
const tarballOf = ({ name, version }) => join(tarballs, `${name.slice(1).replace('/', '-')}-${version}.tgz`);

// The outer npm's idea of the project must not reach these.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);

function run(cwd, program, ...args) {
  try {
    return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (cause) {
    throw new Error(`${program} ${args.join(' ')}\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

/** A project that depends on these; the overrides stand in for the registry. */
function project(...names) {
  const overrides = Object.fromEntries(packages.map(({ manifest }) => [manifest.name, `file:${tarballOf(manifest)}`]));
  const dependencies = Object.fromEntries(names.map((name) => [name, overrides[name]]));
  const folder = scratch({ 'package.json': JSON.stringify({ private: true, dependencies, overrides }) });
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
  return folder;
}

const call = `check({ type: 'member', material: 'C24', section: '45x220 mm', service: 'dry', duration: 'medium-term', forces: { My: '3 kN*m' } })`;
const utilisation = 3e6 / (((0.8 * 24) / 1.3) * ((45 * 220 ** 2) / 6));

function bundle(folder, contents) {
  const options = { bundle: true, minify: true, write: false, format: 'esm', platform: 'browser', logLevel: 'silent' };
  return buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles[0].text;
}

beforeAll(() => {
  const filters = ['--filter=./packages/*', '--filter=./apps/cli'];
  run(root, 'npx', '--yes', '--prefer-offline', packageManager, ...filters, 'pack', '--pack-destination', tarballs);
}, 5 * minutes);

test.each(packages)('$manifest.name has a README, and publint finds nothing', async ({ manifest, folder }) => {
  const tarball = new Uint8Array(readFileSync(tarballOf(manifest))).buffer;
  expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
  expect(readFileSync(join(folder, 'README.md'), 'utf8')).toContain('```');
  expect(run(root, 'tar', 'tzf', tarballOf(manifest))).toContain('package/LICENSE');
});

describe('one code alone', () => {
  let folder;
  beforeAll(() => void (folder = project('@timbercodes/ec5')), 5 * minutes);

  test('brings no other code', () => {
    expect(
      readdirSync(join(folder, 'node_modules/@timbercodes')).filter((name) =>
        /nds|as1720|cib|historical|all/.test(name),
      ),
    ).toEqual([]);
  });

  test('is imported and required', () => {
    const imported = run(
      folder,
      'node',
      '--input-type=module',
      '-e',
      `import { check } from '@timbercodes/ec5'; console.log(${call}.utilisation)`,
    );
    const required = run(
      folder,
      'node',
      '-e',
      `const { check } = require('@timbercodes/ec5'); console.log(${call}.utilisation)`,
    );
    expect([Number(imported), Number(required)]).toEqual([
      expect.closeTo(utilisation, 9),
      expect.closeTo(utilisation, 9),
    ]);
  });

  test('guides a caller in strict TypeScript, in both module systems', () => {
    const wrong = [
      call.replace('forces', 'force'),
      call.replace("'3 kN*m'", '3'),
      call.replace('service', "options: { support: 'soft' }, service"),
    ];
    const program = [
      `import { check } from '@timbercodes/ec5';`,
      `export const found: number | null = ${call}.utilisation;`,
      ...wrong.map((line) => `// @ts-expect-error\n${line};`),
    ];
    for (const file of ['job.mts', 'job.cts']) writeFileSync(join(folder, file), program.join('\n'));
    const flags = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022'];
    expect(run(folder, 'node', join(root, 'node_modules/typescript/bin/tsc'), ...flags, 'job.mts', 'job.cts')).toBe('');
  });

  test("gives a page its member check with no other code's catalogue", async () => {
    const page = bundle(folder, `import { check } from '@timbercodes/ec5/member'; export default ${call}.utilisation;`);
    expect(page).toContain('GL24h');
    expect(page).not.toMatch(/Hem-Fir|MGP12|SCL38/);
    writeFileSync(join(folder, 'page.mjs'), page);
    expect(
      Number(run(folder, 'node', '--input-type=module', '-e', `console.log((await import('./page.mjs')).default)`)),
    ).toBeCloseTo(utilisation, 9);
  });
});

describe('all the libraries', () => {
  const specifiers = libraries.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
  let folder;
  beforeAll(() => void (folder = project(...libraries.map(({ manifest }) => manifest.name))), 5 * minutes);

  test('export the same names to import and to require', () => {
    const names = (load) =>
      `for (const name of ${JSON.stringify(specifiers)}) console.log(name, Object.keys(${load}(name)).sort().join())`;
    expect(run(folder, 'node', '-e', names('require'))).toBe(
      run(folder, 'node', '--input-type=module', '-e', names('await import')),
    );
  });

  test('bundle for a browser, and their declarations stand', () => {
    const everything = specifiers
      .map((specifier, index) => `export * as entry${index} from '${specifier}';`)
      .join('\n');
    expect(/["']node:\w/.exec(bundle(folder, everything))?.[0]).toBeUndefined();
    writeFileSync(join(folder, 'all.mts'), everything);
    expect(
      run(
        folder,
        'node',
        join(root, 'node_modules/typescript/bin/tsc'),
        '--strict',
        '--noEmit',
        '--module',
        'node16',
        '--target',
        'es2022',
        'all.mts',
      ),
    ).toBe('');
  });
});

describe('the command', () => {
  const compared = (folder) =>
    JSON.parse(
      run(folder, 'npx', '--no', 'timber', 'compare', join(root, 'examples/floor-joist.yaml'), '--format', 'json'),
    );

  test('runs the main job from its tarball', { timeout: 5 * minutes }, () => {
    expect(compared(project('@timbercodes/cli')).results.map(({ status }) => status)).toEqual([
      'pass',
      'pass',
      'pass',
      'pass',
    ]);
  });

  test.runIf(existsSync(join(root, '.git')))(
    'runs it from an install of this repository by git',
    { timeout: 15 * minutes },
    () => {
      const folder = scratch({ 'package.json': '{ "private": true }' });
      run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `git+${pathToFileURL(root)}`);
      expect(compared(folder).status).toBe('pass');
    },
  );
});
