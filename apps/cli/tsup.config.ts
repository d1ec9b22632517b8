import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const folder = '../../examples/starters';
const starters = readdirSync(folder).map((file) => [
  file.replace(/\.yaml$/, ''),
  readFileSync(`${folder}/${file}`, 'utf8'),
]);

// One bundle with no dependencies, split so that a command loads only what it needs.
export default defineConfig({
  entry: ['src/main.ts'],
  format: 'esm',
  target: 'node20',
  noExternal: [/.*/],
  splitting: true,
  minify: true,
  clean: true,
  silent: true,
  define: { STARTERS: JSON.stringify(JSON.stringify(Object.fromEntries(starters))) },
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
