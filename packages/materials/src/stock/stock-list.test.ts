import { expect, test } from 'vitest';
import { ndsSize } from '../nds/index.js';
import { stockList, stockRegions } from './index.js';

const lists = stockRegions.flatMap((region) =>
  (['sawn', 'glulam', 'lvl'] as const).map((kind) => stockList(region, kind)),
);

test.each(lists)('$region $kind sizes are distinct, upright and ordered by area', ({ sizes }) => {
  expect(sizes.length).toBeGreaterThan(10);
  expect(new Set(sizes.map(({ name }) => name)).size).toBe(sizes.length);
  expect(sizes.filter(({ b, h }) => h < b)).toEqual([]);
  const areas = sizes.map(({ b, h }) => b * h);
  expect(areas).toEqual(areas.toSorted((a, b) => a - b));
});

test('US sawn sizes are dressed: a 4x8 is 7.25 in deep, a 6x8 is 7.5 in', () => {
  const { sizes } = stockList('us', 'solid');
  expect(sizes).toContainEqual({ name: '4x8', b: 88.9, h: 184.15 });
  expect(sizes).toContainEqual({ name: '6x8', b: 139.7, h: 190.5 });
  for (const size of sizes) {
    const { nominalThickness, nominalWidth, standard } = ndsSize(size);
    expect([`${nominalThickness}x${nominalWidth}`, standard]).toEqual([size.name, true]);
  }
});

test('an unknown market is refused with the known ones', () => {
  expect(() => stockList('mars' as 'us', 'sawn')).toThrow(/europe, us, australia/);
});
