// npm start: runs the command, or with no arguments compares an example.
import { join } from 'node:path';
import { build, root, run } from './workspace.mjs';

build();
const args = process.argv.length > 2 ? process.argv.slice(2) : ['compare', join(root, 'examples/floor-joist.yaml')];
run(process.execPath, [join(root, 'apps/cli/dist/main.js'), ...args], { cwd: process.env.INIT_CWD ?? process.cwd() });
