// For the tests of the NDS, which work out what they expect in inches, lbf and psi.
import { check, type NdsElement } from '@timbercodes/nds';
import type { ElementResult } from '@timbercodes/profile';
import { found } from './results.js';

const lbf = 4.4482216152605;

/** Checks an element made of a base and the fields that a test changes. */
export const checkerOf =
  (base: object) =>
  (fields: object = {}, code = 'nds'): ElementResult =>
    check({ ...base, ...fields } as NdsElement, { code });

export { found, ids } from './results.js';

const sizes: Readonly<Record<string, number>> = { N: lbf, 'N*mm': lbf * 25.4, mm: 25.4, MPa: lbf / 25.4 ** 2 };
const inUs = (value: number | undefined, unit = ''): number => (value ?? NaN) / (sizes[unit] ?? 1);

export const capacity = (result: ElementResult, id: string): number =>
  inUs(found(result, id).capacity, found(result, id).unit);

export const demand = (result: ElementResult, id: string): number =>
  inUs(found(result, id).demand, found(result, id).unit);

/** The value of a step of a check. */
export function step(result: ElementResult, id: string, symbol: string): number {
  const one = found(result, id).steps.find((candidate) => candidate.symbol === symbol);
  return inUs(one?.value, one?.unit);
}

/** The smaller root of c x^2 - (1 + a) x + a = 0, which is C_L and C_P. */
export const curve = (a: number, c: number): number => (2 * a) / (1 + a + Math.sqrt((1 + a) ** 2 - 4 * a * c));
