import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const folder = '../../examples/starters';
const starters = readdirSync(folder).map((file) => [
  file.replace(/\.yaml$/, ''),
  readFileSync(`${folder}/${file}`, 'utf8'),
]);

// main.js starts program.js, one bundle with no dependencies, of which a command runs only the modules that it imports.
// Both are CommonJS, as Node 20 can keep the compiled code of no other kind of module.
export default defineConfig({
  entry: ['src/main.ts', 'src/program.ts', 'src/warm-up.ts'],
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  target: 'node20',
  noExternal: [/.*/],
  splitting: false,
  minify: true,
  clean: true,
  silent: true,
  define: { STARTERS: JSON.stringify(JSON.stringify(Object.fromEntries(starters))) },
  async onSuccess() {
    // As one function, for load-program.ts to call, and in ASCII, which Node need not decode.
    const escaped = (mark: string): string => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
    const program = readFileSync('dist/program.js', 'utf8').replace(/[\x80-\uffff]/g, escaped);
    writeFileSync('dist/program.js', `(function (module, require) {${program}\n})`);
    writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
    execFileSync(process.execPath, ['dist/warm-up.js'], { stdio: ['ignore', 'ignore', 'pipe'] });
    rmSync('dist/warm-up.js');
  },
});
