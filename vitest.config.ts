import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAlias } from './scripts/source-alias.mjs';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const provingTerm = here('verification/src/proving-term.ts');

export default defineConfig({
  plugins: [
    {
      // Every formula that any test evaluates has its dimensions checked.
      name: 'prove-formulas',
      enforce: 'pre',
      resolveId: (source, importer) =>
        source === './term.js' && importer?.includes('/packages/calc/') ? provingTerm : null,
    },
  ],
  resolve: { alias: sourceAlias },
  test: {
    include: ['{packages,apps,verification}/**/*.test.ts'],
    setupFiles: ['verification/src/seed.ts'],
    // Packages hold no state, so test files can share the loaded modules.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
