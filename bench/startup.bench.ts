import { spawnSync } from 'node:child_process';
import type { Figure } from './figure.js';

// With extra certificates to read, every Node process starts later, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function milliseconds(args: readonly string[]): number {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { stdio: 'ignore', env });
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with ${status}`);
  return performance.now() - start;
}

const median = (values: readonly number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1] as number;

export async function run(): Promise<Figure[]> {
  const pairs = Array.from({ length: 21 }, () => [
    milliseconds(['-e', '0']),
    milliseconds(['apps/cli/dist/main.js', 'check', 'examples/floor-joist.yaml']),
  ]);
  const [idle, beam] = [0, 1].map((side) => median(pairs.map((pair) => pair[side] as number))) as [number, number];
  const measured = `${beam.toFixed(0)} ms; ${(beam / idle).toFixed(1)} times node -e 0`;
  return [{ work: 'one beam through the command', measured, target: 'at most 4 times', holds: beam <= 4 * idle }];
}
