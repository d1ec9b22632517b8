import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Diagram } from './index.js';

const coefficient = fc.integer({ min: -50, max: 50 }).map((n) => n / 10);
const diagrams = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.array(coefficient, { maxLength: 6 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((pieces) => {
    const total = pieces.reduce((sum, [width]) => sum + width, 0);
    return Diagram.joined(pieces.map(([width, piece]) => new Diagram([0, (3 * width) / total], [piece])));
  });
const places = Array.from({ length: 200 }, (_, index) => (3 * (index + 0.4142)) / 200);

describe('a diagram', () => {
  it('finds a peak that lies between its breaks', () => {
    // x - x^3 peaks at 1/sqrt(3).
    const peak = new Diagram([0, 1], [[0, 1, 0, -1]]).max();
    expect(peak.x).toBeCloseTo(1 / Math.sqrt(3), 12);
    expect(peak.value).toBeCloseTo(2 / (3 * Math.sqrt(3)), 12);
  });

  it('keeps to its own side of a jump', () => {
    const step = new Diagram([0, 1, 2], [[5], [-3]]);
    expect([step.at(1, 'left'), step.at(1, 'right')]).toEqual([5, -3]);
    expect([step.min(0, 1).value, step.max(1, 2).value]).toEqual([5, -3]);
  });

  it('adds and clips point by point', () => {
    fc.assert(
      fc.property(diagrams, diagrams, (a, b) => {
        const [sum, above, below] = [a.plus(b, -2), a.positivePart(), a.negativePart()];
        const errors = places.flatMap((x) => [
          sum.at(x) - a.at(x) + 2 * b.at(x),
          above.at(x) - Math.max(0, a.at(x)),
          below.at(x) - Math.min(0, a.at(x)),
        ]);
        expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-8);
      }),
    );
  });

  it('has extremes that it reaches and that no sample passes', () => {
    fc.assert(
      fc.property(diagrams, (diagram) => {
        const [max, min] = [diagram.max(), diagram.min()];
        const samples = places.map((x) => diagram.at(x));
        expect(Math.max(...samples)).toBeLessThanOrEqual(max.value + 1e-9);
        expect(Math.min(...samples)).toBeGreaterThanOrEqual(min.value - 1e-9);
        expect(diagram.at(max.x, max.side)).toBeCloseTo(max.value, 8);
      }),
    );
  });
});
