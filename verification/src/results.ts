// What the packages' tests ask of a result.
import { expect } from 'vitest';
import { replay } from './replay.js';

/** Checks an element made of a base and the fields that a test changes, and replays its steps. */
export const checkerOf =
  (check, base) =>
  (fields = {}, code?) => {
    const result = check({ ...base, ...fields }, code && { code });
    result.checks.forEach(replay);
    return result;
  };

export function found(result, id) {
  const one = result.checks.find((candidate) => candidate.id === id);
  if (!one) throw new Error(`No ${id} check: ${JSON.stringify(result.notChecked)}`);
  return one;
}

export const capacity = (result, id) => found(result, id).capacity;

export const step = (result, id, symbol) => found(result, id).steps.find((one) => one.symbol === symbol)?.value;

export const ids = (notes) => notes.map(({ id }) => id);

/** Equal but for rounding, or to within a share of the expected value. */
export function near(ours, expected, share = 1e-9) {
  expect(Math.abs(Number(ours) / expected - 1), `${Number(ours)} against ${expected}`).toBeLessThanOrEqual(share);
}
