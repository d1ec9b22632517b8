import { defineConfig } from 'tsup';

// Shared by every package. A folder of `src` that has an index.ts is a subpath export.
export default defineConfig({
  entry: ['src/index.ts', 'src/*/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  clean: true,
  silent: true,
});
