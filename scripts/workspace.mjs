// Installs and builds what is stale, on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Runs a program and ends this one if it fails. With `quiet`, its output is shown only then. */
export function run(program, args, { quiet = false, ...options } = {}) {
  const shell = process.platform === 'win32' && program === 'npx';
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', ...options.env };
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd: root,
    stdio,
    shell,
    maxBuffer: 2 ** 28,
    ...options,
    env,
  });
  if (status === 0) return;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}`);
  process.exit(status ?? 1);
}

/** pnpm is fetched by npx, which also puts it where turbo finds it. */
export const pnpm = (args, options) => run('npx', ['--yes', '--prefer-offline', packageManager, ...args], options);

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !['node_modules', 'dist'].includes(name) && !name.startsWith('.'))
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Does the work unless it has been done since these files or the settings last changed and its product is still there. */
export function unlessFresh(name, sources, product, work, settings = '') {
  const stamp = join(root, 'node_modules', `.${name}-stamp`);
  const files = sources.flatMap((source) => filesUnder(join(root, source)));
  const state = files
    .reduce((hash, file) => hash.update(`${file}${statSync(file).mtimeMs}`), createHash('sha1').update(settings))
    .digest('hex');
  if (existsSync(join(root, product)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === state) return;
  work();
  writeFileSync(stamp, state);
}

export function install() {
  unlessFresh('install', ['pnpm-lock.yaml'], 'node_modules/.pnpm', () => {
    process.stderr.write('Installing…\n');
    pnpm(['install', '--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'], { quiet: true });
  });
}

/** Builds every package and the command. */
export function build() {
  install();
  const sources = [
    'packages',
    'apps/cli',
    'examples/starters',
    'pnpm-lock.yaml',
    'tsconfig.base.json',
    'tsup.config.ts',
  ];
  unlessFresh('build', sources, 'apps/cli/dist/main.js', () => {
    process.stderr.write('Building…\n');
    pnpm(['exec', 'turbo', 'run', 'build', '--filter=./packages/*', '--filter=./apps/cli'], { quiet: true });
  });
}
