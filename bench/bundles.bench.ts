import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import type { Figure } from './figure.js';

const entries = ['ec5/member', 'nds/member', 'as1720/member', 'cib/member', 'ec5', 'nds', 'as1720', 'cib', 'all'];

/** What `check` adds to a page, from the built packages, with their dependencies. */
export async function run(): Promise<Figure[]> {
  return entries.map((entry) => {
    const [name, subpath = '.'] = entry.split('/');
    const input = `export { check } from './packages/${name}/dist/${subpath}/index.js';`;
    const bundle = execFileSync(
      'node_modules/.bin/esbuild',
      ['--bundle', '--minify', '--format=esm', '--tsconfig-raw={}', '--log-level=error'],
      { input, maxBuffer: 2 ** 26 },
    );
    const measured = `${Math.round(bundle.length / 1000)} kB; ${Math.round(gzipSync(bundle).length / 1000)} kB gzipped`;
    return { work: `\`check\` of @timbercodes/${entry}`, measured, target: 'none', holds: true };
  });
}
