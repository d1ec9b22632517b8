import { describe, expect, test } from 'vitest';
import { areas, casesOf, runCase } from './src/cases.js';

describe.each(areas)('%s', (area) => {
  for (const entry of casesOf(area)) {
    test(entry.id, async () => {
      const values = await runCase(entry, area);
      expect(values.length).toBeGreaterThan(0);
      // A disputed case names the values that we hold to be wrong and gives the evidence; the others must hold.
      const disputed = entry.disputed?.values ?? [];
      expect(values.filter(({ name, holds }) => holds === disputed.includes(name))).toEqual([]);
    });
  }
});
