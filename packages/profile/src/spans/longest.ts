import type { Trial } from '../size/trial.js';

/** A span that passes while the next fails, in whole steps. */
interface Longest {
  readonly steps: number;
  /** The trial one step further; missing at the end of the range. */
  readonly beyond?: Trial;
  /** Half this span fails. */
  readonly shorterFails: boolean;
}

/** Utilisations go nearly as a power of the span, so a secant in logarithms needs about five trials. */
function boundary(trial: (steps: number) => Trial, gaps: number, [low, high]: [number, number], guess: number): number {
  let earlier: readonly [number, number] | undefined;
  for (let next = guess, round = 0; high - low > 1; round++) {
    const steps = Math.min(high - 1, Math.max(low + 1, Math.floor(next)));
    const { holds, gaps: found, utilisation } = trial(steps);
    if (holds && found <= gaps) low = steps;
    else high = steps;
    const [x, y] = [Math.log(steps), Math.log(utilisation)];
    const power = earlier ? (y - earlier[1]) / (x - earlier[0]) : 2.5;
    earlier = [x, y];
    next = round < 7 && power > 0.1 && Number.isFinite(y * power) ? Math.exp(x - y / power) : (low + high) / 2;
  }
  return low;
}

/** The longest span up to `most` steps that passes, starting from a guess; nothing where none does. */
export function longest(evaluate: (steps: number) => Trial, guess: number, most: number): Longest | undefined {
  const known = new Map<number, Trial>();
  const trial = (steps: number): Trial => known.get(steps) ?? (known.set(steps, evaluate(steps)).get(steps) as Trial);
  let steps = boundary(trial, Infinity, [0, most + 1], guess);
  // Short spans too may fail, behind an overhang, and hide those that pass.
  for (let probe = most; steps === 0 && probe >= 1; probe = Math.floor(probe / 1.15))
    if (trial(probe).holds) steps = boundary(trial, Infinity, [probe, most + 1], probe);
  if (steps === 0) return undefined;

  // A span must not pass because a check drops out of its range.
  const half = Math.ceil(steps / 2);
  if (trial(half).holds && trial(half).gaps < trial(steps).gaps)
    steps = boundary(trial, trial(half).gaps, [half, steps], half);
  const shorterFails = trial(half).failures.length > 0;
  return { steps, beyond: steps < most ? trial(steps + 1) : undefined, shorterFails };
}
