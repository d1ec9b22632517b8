import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isolatedDeclarationSync } from 'oxc-transform';
import { defineConfig } from 'tsup';

/** Every export is annotated, so each file's declarations follow from it alone: far quicker than tsup's own `dts`. */
async function writeDeclarations(): Promise<void> {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  for (const file of sources) {
    const { code, errors } = isolatedDeclarationSync(file, readFileSync(`src/${file}`, 'utf8'));
    if (errors.length > 0) throw new Error(`${file}: ${errors[0]?.message}`);
    const stem = `dist/${file.slice(0, -'.ts'.length)}`;
    mkdirSync(dirname(stem), { recursive: true });
    writeFileSync(`${stem}.d.ts`, code);
    writeFileSync(`${stem}.d.cts`, code.replace(/(['"]\.{1,2}\/[^'"]*)\.js(['"])/g, '$1.cjs$2'));
  }
}

// Shared by every package. A folder of `src` that has an index.ts is a subpath export.
export default defineConfig({
  entry: ['src/index.ts', 'src/*/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  splitting: true,
  clean: ['**/*'],
  silent: true,
  onSuccess: writeDeclarations,
});
