// npm run bench [NAME...]: runs each file of bench/ in a process of its own, and prints what it measured.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, root } from './workspace.mjs';

build();
const { buildSync } = await import('esbuild');
const all = readdirSync(join(root, 'bench')).flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);

console.log('| work | measured | target | holds |\n| --- | --- | --- | --- |');
for (const name of process.argv.length > 2 ? process.argv.slice(2) : all) {
  const outfile = join(root, `node_modules/.cache/bench/${name}.mjs`);
  const banner = { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" };
  buildSync({
    entryPoints: [join(root, `bench/${name}.bench.ts`)],
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    banner,
    outfile,
  });
  const program = `console.log(JSON.stringify(await (await import(${JSON.stringify(pathToFileURL(outfile))})).run()))`;
  const rows = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root, encoding: 'utf8' }),
  );
  for (const { work, measured, target, holds } of rows)
    console.log(`| ${work} | ${measured} | ${target} | ${holds ? 'yes' : 'NO'} |`);
  if (rows.some(({ holds }) => !holds)) process.exitCode = 1;
}
