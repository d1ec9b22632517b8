import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shearLagWidth, stackedSection, yieldingJointedBeam } from './index.js';

test('a jointed section lies between loose and glued parts, and its axial forces balance', () => {
  const side = fc.integer({ min: 20, max: 300 });
  const part = fc.record({ b: side, h: side, E: fc.integer({ min: 3000, max: 15_000 }) });
  fc.assert(
    fc.property(part, part, part, fc.integer({ min: 50, max: 50_000 }), (top, web, bottom, modulus) => {
      const slip = { spacing: 80, modulus, span: 5000 };
      const { EI, layers } = stackedSection({ top: { ...top, slip }, web, bottom: { ...bottom, slip } });
      expect(EI.value).toBeGreaterThan([top, web, bottom].reduce((all, { E, b, h }) => all + (E * b * h ** 3) / 12, 0));
      expect(EI.value).toBeLessThan(stackedSection({ top, web, bottom }).EI.value);
      expect(layers.reduce((all, { axialStiffness, a }) => all + axialStiffness.value * a.value, 0)).toBeCloseTo(0, 2);
    }),
  );
});

test('a size that is not above zero is refused', () => {
  expect(() => shearLagWidth(400, 0, { E: 9000, G: 500 })).toThrow(/above zero/);
});

test('the plastic method is refused where fasteners have not yielded, or have failed', () => {
  const part = { b: 100, h: 200 };
  const beam = {
    upper: part,
    lower: part,
    E: 11_000,
    span: 6000,
    load: 6,
    yieldLoad: 10_000,
    spacing: 200,
    endZone: 1500,
  };
  expect(() => yieldingJointedBeam({ ...beam, slips: { yield: 1.1, failure: 10 } })).toThrow(/elastic method/);
  expect(() => yieldingJointedBeam({ ...beam, slips: { yield: 0.5, failure: 1.1 } })).toThrow(/fasteners fail/);
  expect(() => yieldingJointedBeam({ ...beam, endZone: 3000 })).toThrow(/half the span/);
});
