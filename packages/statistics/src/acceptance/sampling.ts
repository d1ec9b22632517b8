import { requireCount } from '../numerics/ranges.js';
import type { Remark } from '../remark.js';

/**
 * What a sample of one plywood construction lacks, given the panels (not specimens) from each factory: 60 in all and
 * 15 from each (Norén, CIB-W18 paper 11-4-3). Their proportion to the volumes produced is not checked.
 */
export function panelSamplingShortfalls(panelsByFactory: Readonly<Record<string, number>>): Remark[] {
  const factories = Object.entries(panelsByFactory);
  for (const [factory, panels] of factories) requireCount(factory, panels, 0);
  const total = factories.reduce((sum, [, panels]) => sum + panels, 0);
  return [
    ...(total < 60
      ? [{ id: 'too-few-panels', message: `${total} panels in all; CIB-W18 paper 11-4-3 asks for 60.` }]
      : []),
    ...factories
      .filter(([, panels]) => panels < 15)
      .map(([factory, panels]) => ({
        id: 'too-few-from-factory',
        message: `${panels} panels from ${factory}; CIB-W18 paper 11-4-3 asks for 15.`,
      })),
  ];
}
