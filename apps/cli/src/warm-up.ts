// Run by the build: takes the program through its commonest work, and keeps the code that was compiled for it.
import { loadProgram } from './load-program.js';

const job = '../../examples/floor-joist.yaml';
const building = '../../examples/building';

async function warmUp(): Promise<void> {
  const { run, keepCompiled } = loadProgram();
  await run(['node', 'timber', 'check', job]);
  await run(['node', 'timber', 'check', job, '--format', 'json']);
  await run(['node', 'timber', 'compare', job]);
  for (const [name, ...more] of [['hall'], ['truss', '--schedule', `${building}/truss-members.csv`]])
    await run([
      'node',
      'timber',
      'check',
      `${building}/${name}.yaml`,
      '--forces',
      `${building}/${name}-forces.csv`,
      ...more,
    ]);
  keepCompiled();
  process.exitCode = 0;
}

void warmUp();
