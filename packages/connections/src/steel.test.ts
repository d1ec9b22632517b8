import { expect, test } from 'vitest';
import { steelGrades, stressArea } from './index.js';

const coarsePitches = { 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4 };

test.each(Object.entries(coarsePitches))('the stress area of M%s follows from its pitch', (d, pitch) => {
  const area = (Math.PI / 4) * (+d - 0.9382 * pitch) ** 2;
  expect(stressArea(+d).value).toBe(+area.toPrecision(3));
});

test('a thread that is not listed has three quarters of the gross area', () => {
  expect(stressArea(14).value).toBeCloseTo(0.59 * 196, 9);
});

test.each(['3.6', '4.6', '4.8', '5.6', '5.8', '6.8', '8.8', '10.9'])('class %s spells its strengths', (name) => {
  const [hundreds, tenths] = name.split('.').map(Number) as [number, number];
  expect(steelGrades.find((grade) => grade.name === name)).toMatchObject({
    fu: 100 * hundreds,
    fy: 10 * hundreds * tenths,
  });
});
