import { describe, expect, it } from 'vitest';
import { continuousBeam } from './index.js';

const [L, EI, w, P] = [4000, 5e11, 2, 3000];
const near = (found: number | undefined, wanted: number, digits = 9) => expect(found! / wanted).toBeCloseTo(1, digits);
const simple = continuousBeam({ spans: [L], EI });

describe('a continuous beam gives the textbook formulas', () => {
  it('under a uniform load, with shear deformation', () => {
    const { moment, deflection, shear } = continuousBeam({ spans: [L], EI, GAs: 5e6 }).solve([{ intensity: w }]);
    near(moment.max().value, (w * L ** 2) / 8);
    near(shear.min().value, (-w * L) / 2);
    near(deflection.max().value, (5 * w * L ** 4) / (384 * EI) + (w * L ** 2) / (8 * 5e6));
  });

  it('under a point load off centre', () => {
    const { moment, deflection } = simple.solve([{ point: P, at: 3000 }]);
    near(moment.max().value, (P * 3000 * 1000) / L);
    near(deflection.max().x, Math.sqrt((L ** 2 - 1000 ** 2) / 3));
    near(deflection.max().value, (P * 1000 * (L ** 2 - 1000 ** 2) ** 1.5) / (9 * Math.sqrt(3) * L * EI));
  });

  it('under a triangular load', () => {
    const { moment, deflection, reactions } = simple.solve([{ intensity: [0, w] }]);
    near(reactions[1], (w * L) / 3);
    near(moment.max().value, (w * L ** 2) / (9 * Math.sqrt(3)));
    near(deflection.max().value, (0.006522 * w * L ** 4) / EI, 4);
  });

  it('with one of two spans loaded', () => {
    const { moment, reactions } = continuousBeam({ spans: [L, L], EI }).solve([{ intensity: w, to: L }]);
    [7 / 16, 10 / 16, -1 / 16].forEach((share, index) => near(reactions[index], share * w * L));
    near(moment.min().value, (-w * L ** 2) / 16);
    near(moment.max().value, (49 * w * L ** 2) / 512);
  });

  it('with a triangular load across two spans', () => {
    // By symmetry the support moment is that of the mean load.
    const { moment } = continuousBeam({ spans: [L, L], EI }).solve([{ intensity: [0, 2 * w] }]);
    near(moment.at(L), (-w * L ** 2) / 8);
  });

  it('with a load at the tip of an overhang', () => {
    const { deflection, reactions } = continuousBeam({ spans: [L], overhangs: [0, 1000], EI }).solve([
      { point: P, at: L + 1000 },
    ]);
    near(reactions[0], (-P * 1000) / L);
    near(deflection.at(L + 1000), (P * 1000 ** 2 * (L + 1000)) / (3 * EI));
  });

  it('with a load over a support', () => {
    const { shear, reactions } = continuousBeam({ spans: [L, L], EI }).solve([{ point: P, at: L }]);
    near(reactions[1], P);
    expect(shear.max().value).toBeCloseTo(0, 9);
  });

  it('on a slope', () => {
    const slope = Math.PI / 6;
    const rafter = continuousBeam({ spans: [L], EI, slope });
    const { moment, axial, thrust } = rafter.solve([{ intensity: w }]);
    near(moment.max().value, (w * Math.cos(slope) * L ** 2) / 8, 6);
    near(axial.at(0), -w * Math.sin(slope) * (L / 2), 6);
    expect(thrust).toBeCloseTo(0, 3);
    near(rafter.solve([{ intensity: w, direction: 'normal' }]).thrust, -w * L * Math.sin(slope), 6);
  });
});

it('refuses a load beyond the end of the beam', () => {
  expect(() => simple.solve([{ point: P, at: L + 1 }])).toThrow(/loads\[0\].*between 0 and 4000/);
});
