// Characteristic values in MPa. E is the mean, apparent modulus.

// prettier-ignore
export type FGradeRow = readonly [
  name: string, fb: number, ftHardwood: number, ftSoftwood: number, fs: number, fc: number,
  E: number, G: number, rhoBSeasoned: number, rhoBUnseasoned: number, rhoCSeasoned: number, rhoCUnseasoned: number,
  capacityRow: 'high' | 'low',
];

/** AS 1720.1 Table H2.1, with the material constants of Tables 3.1 and 3.3. */
// prettier-ignore
export const fGradeRows: readonly FGradeRow[] = [
  ['F4', 12, 7, 5.8, 1.3, 8.6, 6100, 410, 0.8, 0.9, 0.87, 1.02, 'low'],
  ['F5', 14, 9, 7.3, 1.6, 11, 6900, 460, 0.82, 0.91, 0.91, 1.07, 'low'],
  ['F7', 18, 11, 8.9, 1.9, 13, 7900, 530, 0.86, 0.96, 0.92, 1.08, 'low'],
  ['F8', 22, 13, 12, 2.2, 18, 9100, 610, 0.89, 0.99, 1, 1.16, 'low'],
  ['F11', 31, 18, 15, 2.8, 22, 10500, 700, 0.98, 1.07, 1.02, 1.18, 'low'],
  ['F14', 36, 22, 19, 3.3, 27, 12000, 800, 0.98, 1.08, 1.05, 1.21, 'low'],
  ['F17', 42, 25, 22, 3.6, 34, 14000, 930, 0.98, 1.08, 1.08, 1.25, 'high'],
  ['F22', 55, 34, 29, 4.2, 42, 16000, 1070, 1.05, 1.15, 1.12, 1.28, 'high'],
  ['F27', 67, 42, 34, 5.1, 51, 18500, 1230, 1.08, 1.17, 1.14, 1.31, 'high'],
  ['F34', 84, 51, 42, 6.1, 63, 21500, 1430, 1.12, 1.21, 1.17, 1.34, 'high'],
];

// prettier-ignore
export type GlulamRow = readonly [
  name: string, fb: number, ft: number, fs: number, fc: number, E: number,
  G: number,
];

/** AS 1720.1 Table 7.1. */
// prettier-ignore
export const glulamRows: readonly GlulamRow[] = [
  ['GL8', 19, 6, 3.7, 14, 8000, 530],
  ['GL10', 22, 8, 3.7, 18, 10000, 670],
  ['GL12', 25, 11, 4.2, 22, 11500, 770],
  ['GL13', 33, 16, 4.2, 26, 13300, 900],
  ['GL17', 40, 20, 4.2, 33, 16700, 1110],
  ['GL18', 45, 25, 5, 45, 18500, 1230],
];

// prettier-ignore
type MgpRow = readonly [
  name: string, depthFrom: number, depthTo: number, breadth: 35 | 45 | undefined, fb: number, ft: number,
  fs: number, fc: number,
];

/** AS 1720.1 Table H3.1: the strengths, which go by size in mm. */
// prettier-ignore
export const mgpRows: readonly MgpRow[] = [
  ['MGP10', 70, 140, undefined, 17, 7.7, 2.6, 18],
  ['MGP10', 190, 190, undefined, 16, 7.1, 2.5, 18],
  ['MGP10', 240, 240, undefined, 15, 6.6, 2.4, 17],
  ['MGP10', 290, 290, undefined, 14, 6.1, 2.3, 16],
  ['MGP12', 70, 140, undefined, 28, 12, 3.5, 24],
  ['MGP12', 190, 190, undefined, 25, 12, 3.3, 23],
  ['MGP12', 240, 240, undefined, 24, 11, 3.2, 22],
  ['MGP12', 290, 290, undefined, 22, 9.9, 3.1, 22],
  ['MGP15', 70, 140, undefined, 39, 18, 4.3, 30],
  ['MGP15', 190, 190, undefined, 36, 17, 4.1, 29],
  ['MGP15', 240, 240, undefined, 33, 16, 4, 28],
  ['MGP15', 290, 290, undefined, 31, 14, 3.8, 27],
  ['A17', 70, 120, 35, 45, 26, 5.1, 40],
  ['A17', 70, 120, 45, 40, 24, 4.5, 35],
  ['A17', 140, 190, 35, 45, 24, 4.5, 35],
  ['A17', 140, 190, 45, 40, 21, 4, 32],
  ['A17', 240, 290, 35, 40, 18, 3.6, 27],
  ['A17', 240, 290, 45, 40, 17, 3.3, 25],
];

// prettier-ignore
export type MgpGradeRow = readonly [
  name: string, E: number, G: number, densityMean: number, fp: number, fl: number,
  fsj: number, ftp: number, jointGroup: 'JD3' | 'JD4' | 'JD5', rhoB: number, rhoC: number, capacityRow: 'high' | 'low',
];

/** AS 1720.1 Table H3.1: what holds at every size. */
// prettier-ignore
export const mgpGradeRows: readonly MgpGradeRow[] = [
  ['MGP10', 10000, 670, 500, 10, 30, 4.2, 0.5, 'JD5', 0.75, 0.96, 'low'],
  ['MGP12', 12700, 850, 540, 10, 30, 4.2, 0.5, 'JD4', 0.85, 0.98, 'low'],
  ['MGP15', 15200, 1010, 570, 10, 30, 4.2, 0.5, 'JD4', 0.91, 0.99, 'high'],
  ['A17', 16000, 930, 650, 17, 50, 6, 0.6, 'JD3', 0.95, 1.1, 'high'],
];
