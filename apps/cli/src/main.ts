#!/usr/bin/env node
import { loadProgram } from './load-program.js';

const written = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));

// Left to itself, Node would first wait for its compiler and tidy its memory.
void loadProgram()
  .run(process.argv)
  .then(() => Promise.all([written(process.stdout), written(process.stderr)]))
  .then(() => process.exit());
