// Run by the build: takes the program through its commonest work, and keeps the code that was compiled for it.
import { loadProgram } from './load-program.js';

const job = '../../examples/floor-joist.yaml';
const hall = '../../examples/building/hall';
const truss = '../../examples/building/truss';

async function warmUp(): Promise<void> {
  const { run, keepCompiled } = loadProgram();
  const timber = (...args: string[]): Promise<void> => run(['node', 'timber', ...args]);
  await timber('check', job);
  await timber('check', job, '--format', 'json');
  await timber('compare', job);
  await timber('check', `${hall}.yaml`, '--forces', `${hall}-forces.csv`);
  await timber('check', `${truss}.yaml`, '--forces', `${truss}-forces.csv`, '--schedule', `${truss}-members.csv`);
  keepCompiled();
  process.exitCode = 0;
}

void warmUp();
