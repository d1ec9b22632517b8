#!/usr/bin/env node
import { loadProgram } from './load-program.js';

void loadProgram().run(process.argv);
