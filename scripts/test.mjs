// npm test: runs the tests, then sees that they proved every formula. Arguments go to vitest, and skip the second part.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, root, run } from './workspace.mjs';

build();
const args = process.argv.slice(2);
const log = join(root, 'node_modules/.proved-formulas');
writeFileSync(log, '');
run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], { env: { PROVED_FORMULAS: log } });
if (args.length === 0) run(process.execPath, ['verification/src/unproved-formulas.mjs', log]);
