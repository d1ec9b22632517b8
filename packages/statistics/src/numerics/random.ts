import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';
import { inversePhi } from './distributions.js';
import { requireCount } from './ranges.js';

const largest = 2 ** 32 - 1;

/** A stream of standard normal numbers. One seed gives one stream, on every machine. */
export function normalStream(seed: number): () => number {
  requireCount('seed', seed, 0, largest);
  const generator = xoroshiro128plus(seed);
  // The first draws of nearby seeds are alike; a jump leaves them behind.
  generator.unsafeJump?.();
  return () => inversePhi((unsafeUniformIntDistribution(0, largest, generator) + 0.5) / (largest + 1));
}
