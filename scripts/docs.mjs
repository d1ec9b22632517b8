// npm run docs: builds the site if it is stale, and serves it. `npm run docs -- build` only builds.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { install, root, run, unlessFresh } from './workspace.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    base: { type: 'string', default: process.env.DOCS_BASE ?? '/' },
    port: { type: 'string', default: '4173' },
    out: { type: 'string' },
  },
});
const base = `/${values.base}/`.replace(/\/+/g, '/');
const out = values.out ? resolve(process.env.INIT_CWD ?? '.', values.out) : join(root, 'apps/docs/dist');
const script = (name, ...args) => run(process.execPath, [`apps/docs/scripts/${name}.mjs`, out, base, ...args]);

install();
const sources = ['docs', 'examples', 'packages', 'verification', 'apps/docs', 'apps/docs/.vitepress', 'pnpm-lock.yaml'];
const build = () => {
  process.stderr.write('Building the site, which takes a minute or two…\n');
  script('build');
};
if (values.out) build();
else unlessFresh('docs', sources, 'apps/docs/dist/index.html', build, base);
if (positionals[0] === 'build') process.stderr.write(`The site is in ${out}\n`);
else script('serve', values.port);
