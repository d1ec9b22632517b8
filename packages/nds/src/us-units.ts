/** An inch in mm, a foot in mm, and a psi in MPa. */
export const inch: number = 25.4;
export const foot: number = 304.8;
export const psi: number = 0.006894757293168361;

/** A length in inches, freed of the noise of conversion so that it can be compared with a limit of the code. */
export const inInches = (length: number): number => Math.round((length / inch) * 1e9) / 1e9;

/** A stress in psi, likewise. */
export const inPsi = (stress: number): number => Math.round((stress / psi) * 1e3) / 1e3;
