import { InputError } from '@timbercodes/units';

/** The least failure load over the design load, for acceptance by test of so many specimens (UNIDO 1992 survey 3.2.5). */
export function ms544PrototypeFactor(specimens: number): number {
  if (!Number.isInteger(specimens) || specimens < 1) {
    throw new InputError('specimens', `found ${String(specimens)}. Give a whole number from 1 up.`);
  }
  // The survey gives one specimen and five; those between take the higher factor.
  return specimens >= 5 ? 2 : 2.5;
}
