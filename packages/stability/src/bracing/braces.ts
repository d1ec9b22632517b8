import { InputError } from '@timbercodes/units';

/** C a / N at which the supports of a straight strut of equal bays just hold it: 2 for two bays, tending to 4. */
export function idealStiffnessFactor(bays: number): number {
  if (!(Number.isInteger(bays) && bays >= 2))
    throw new InputError('bays', `Found ${bays}. Give a whole number from 2.`);
  return 2 * (1 + Math.cos(Math.PI / bays));
}

/** The force in a spring at the middle of a bowed strut of two bays (Larsen, CIB-W18 essay 3.2), in N and mm. */
export function braceForce(N: number, bay: number, bow: number, stiffness: number): number {
  if (!(stiffness > (2 * N) / bay))
    throw new InputError(
      'stiffness',
      `Found ${stiffness} N/mm, with which the strut is unstable. Give more than 2 N / bay.`,
    );
  return bow / (bay / (2 * N) - 1 / stiffness);
}

/** Winter's discrete braces (CIB-W18 paper 15-14-3), in N and mm. `bow` includes any deflection under wind. */
export function winterBracing(strut: { P: number; bay: number; bays: number; bow: number; movement: number }): {
  idealStiffness: number;
  stiffness: number;
  strength: number;
} {
  const { P, bay, bays, bow, movement } = strut;
  if (!(movement > 0)) throw new InputError('movement', `Found ${movement}. Give the movement allowed, above 0.`);
  const idealStiffness = (idealStiffnessFactor(bays) * P) / bay;
  const stiffness = idealStiffness * (bow / movement + 1);
  return { idealStiffness, stiffness, strength: stiffness * movement };
}
