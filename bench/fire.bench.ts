import { check } from '@timbercodes/ec5';
import type { Figure } from './figure.js';

const beam = (method: 'advanced' | 'reduced-section') =>
  ({
    type: 'member',
    material: 'GL24h',
    section: '200x600 mm',
    service: 'dry',
    forces: { My: '100 kN*m', V: '60 kN' },
    fire: { time: '60 min', sides: 3, method },
  }) as const;

function seconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export async function run(): Promise<Figure[]> {
  const advanced = seconds(() => check(beam('advanced')));
  const count = 200;
  const simple = (1000 * seconds(() => Array.from({ length: count }, () => check(beam('reduced-section'))))) / count;
  return [
    {
      work: 'Heat transfer in a 200 x 600 mm beam for 60 min, its resistance, and on to the failure of each check',
      measured: `${advanced.toFixed(2)} s`,
      target: '5 s',
      holds: advanced <= 5,
    },
    {
      work: 'The same beam by the reduced cross-section method, with its times to failure',
      measured: `${simple.toFixed(1)} ms`,
      target: '20 ms',
      holds: simple <= 20,
    },
  ];
}
