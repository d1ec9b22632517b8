import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { defineConfig } from 'tsup';
import ts from 'typescript';

/** Every export is annotated, so each file's declarations follow from it alone: far quicker than tsup's own `dts`. */
async function writeDeclarations(): Promise<void> {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.test)\.ts$/.test(file),
  );
  for (const file of sources) {
    const { outputText } = ts.transpileDeclaration(readFileSync(`src/${file}`, 'utf8'), { fileName: file });
    const stem = `dist/${file.slice(0, -'.ts'.length)}`;
    mkdirSync(dirname(stem), { recursive: true });
    writeFileSync(`${stem}.d.ts`, outputText);
    writeFileSync(`${stem}.d.cts`, outputText.replace(/(['"]\.{1,2}\/[^'"]*)\.js(['"])/g, '$1.cjs$2'));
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
