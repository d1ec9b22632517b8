// node build.mjs OUT BASE: the manual with its generated pages, and beside it on another core the API reference.
import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';
import { build } from 'vitepress';
import { sourceAlias } from '../../../scripts/source-alias.mjs';

const [out, base] = process.argv.slice(2);
const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const api = spawn(process.execPath, [here('scripts/api.mjs'), here('.built/api')], { stdio: 'inherit' });
const apiStatus = new Promise((resolve) => api.on('exit', resolve));
process.on('exit', () => api.kill());

await runnerImport(here('generate/main.ts'), { root: here(''), resolve: { alias: sourceAlias } });
await build(here(''), { base });
if ((await apiStatus) !== 0) process.exit(1);

// Only the site's own folders are cleared: OUT may hold other files.
for (const folder of ['assets', 'api']) rmSync(join(out, folder), { recursive: true, force: true });
mkdirSync(out, { recursive: true });
cpSync(here('.built/site'), out, { recursive: true });
cpSync(here('.built/api'), join(out, 'api'), { recursive: true });
