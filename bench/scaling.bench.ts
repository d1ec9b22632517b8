import { check } from '@timbercodes/ec5';
import type { Figure } from './figure.js';

const joist = (id: string, spans: number) =>
  ({
    id,
    type: 'beam',
    material: 'C24',
    section: '45x220 mm',
    service: 'dry',
    spans: Array.from({ length: spans }, (_, span) => `${3000 + 37 * span} mm`),
    lateralRestraint: 'continuous',
    loads: [
      { case: 'dead', uniform: '0.3 kN/m' },
      { case: 'floor', uniform: '0.6 kN/m' },
    ],
  }) as const;

/** The fastest of some runs, with every step written out. */
function milliseconds(elements: readonly ReturnType<typeof joist>[]): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    JSON.stringify(check({ elements }));
    return performance.now() - start;
  });
  return Math.min(...times);
}

export async function run(): Promise<Figure[]> {
  const joists = (count: number, spans: number) =>
    Array.from({ length: count }, (_, index) => joist(`J${index}`, spans));
  const growth = (work: string, large: number, small: number, most: number) => ({
    work,
    measured: `${small.toFixed(0)} ms to ${large.toFixed(0)} ms: ${(large / small).toFixed(1)} times`,
    target: `at most ${most} times`,
    holds: large <= most * small,
  });
  return [
    growth('from 300 beams to 3,000', milliseconds(joists(3000, 1)), milliseconds(joists(300, 1)), 12),
    growth('from 5 spans to 50, in ten beams', milliseconds(joists(10, 50)), milliseconds(joists(10, 5)), 100),
  ];
}
