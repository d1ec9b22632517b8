import { expect, test } from 'vitest';
import { bendingResistance, effectiveArea, effectiveSecondMoment, tensileResistance } from './index.js';

const knee = (share) => [
  [20, 1],
  [100, share],
  [300, 0],
];
const softening = {
  tension: knee(0.65),
  compression: knee(0.25),
  modulusInTension: knee(0.5),
  modulusInCompression: knee(0.35),
};
const [b, h] = [100, 200];
const W = (b * h ** 2) / 6;

function field(temperatureAt) {
  const y = Float64Array.from({ length: 401 }, (_, row) => (h * row) / 400);
  return {
    x: Float64Array.of(0, b),
    y,
    temperatures: Float64Array.from([...y].flatMap((at) => [at, at].map(temperatureAt))),
  };
}
const cold = field(() => 20);

test('a cold section has its elastic properties', () => {
  expect(effectiveArea(cold, softening.compression)).toBeCloseTo(b * h, 6);
  expect(effectiveSecondMoment(cold, softening.modulusInTension, 'y') / ((W * h) / 2)).toBeCloseTo(1, 4);
  expect(tensileResistance(cold, softening, 20)).toBeCloseTo(20 * b * h, 4);
  expect(bendingResistance(cold, softening, { tension: 24, compression: 30 }) / (24 * W)).toBeCloseTo(1, 3);
});

test("yield in compression gives Neely's f_c W (3 f_t - f_c) / (f_t + f_c)", () => {
  expect(bendingResistance(cold, softening, { tension: 40, compression: 20 }) / ((20 * W * 100) / 60)).toBeCloseTo(
    1,
    3,
  );
});

test('char carries nothing, whichever face is stretched', () => {
  const halfGone = field((y) => (y < 100 ? 500 : 20));
  for (const face of ['bottom', 'top']) {
    expect(bendingResistance(halfGone, softening, { tension: 24, compression: 30 }, face) / (6 * W)).toBeCloseTo(1, 1);
  }
  const gone = field(() => 300);
  expect(bendingResistance(gone, softening, { tension: 24, compression: 24 })).toBe(0);
  expect(tensileResistance(gone, softening, 20) + effectiveSecondMoment(gone, softening.compression, 'z')).toBe(0);
});

test('a warm half adds its stiffness in tension, not its strength', () => {
  const halfWarm = field((y) => (y < 100 ? 100 : 20));
  expect(tensileResistance(halfWarm, softening, 20) / (20 * b * h)).toBeCloseTo(0.75, 2);
  expect(effectiveArea(halfWarm, softening.compression) / (b * h)).toBeCloseTo(0.625, 2);
});

test('a weak skin that breaks first does not end the section', () => {
  const skinned = field((y) => (y < 100 ? 299 : 20));
  expect(bendingResistance(skinned, softening, { tension: 24, compression: 100 })).toBeGreaterThan(6 * W);
});
