// To compile the bundle takes longer than to check a beam, so the build keeps V8's compiled code beside it. Only the
// build writes that file, and whoever could change it could as well change the bundle.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Program from './program.js';

const filename = join(__dirname, 'program.js');

/** Compiled code serves only the release of Node that made it, and only this bundle. */
function compiledFile(): string {
  return join(__dirname, `program-${process.version}-${process.platform}-${process.arch}.bin`);
}

function compiledCode(): Buffer | undefined {
  try {
    return readFileSync(compiledFile());
  } catch {
    return undefined;
  }
}

/** The bundled program. `keepCompiled` saves the code of all that it has run so far, for later starts. */
export function loadProgram(): typeof Program & { keepCompiled(): void } {
  const source = readFileSync(filename, 'latin1');
  const script = new Script(source, { filename, cachedData: compiledCode() });
  const bundle = { exports: {} as typeof Program };
  (script.runInThisContext() as (module: object, load: NodeJS.Require) => void)(bundle, require);
  return { run: bundle.exports.run, keepCompiled: () => writeFileSync(compiledFile(), script.createCachedData()) };
}
