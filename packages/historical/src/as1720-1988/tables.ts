import type { StrengthGroup } from '@timbercodes/materials/as1720';

type GradeRow = readonly [name: string, Fb: number, Ft: number, Fc: number, Fs: number, E: number, G: number];

/** Basic working stresses in MPa, strongest first: UNIDO 1992 survey, Table 2-1. Fs is that of AS 1720-1975. */
export const gradeRows: readonly GradeRow[] = [
  ['F34', 34.5, 20.7, 26, 2.45, 21500, 1430],
  ['F27', 27.5, 16.5, 20.5, 2.05, 18500, 1230],
  ['F22', 22, 13.2, 16.5, 1.7, 16000, 1070],
  ['F17', 17, 10.2, 13, 1.45, 14000, 930],
  ['F14', 14, 8.4, 10.2, 1.25, 12500, 800],
  ['F11', 11, 6.6, 8.4, 1.05, 10500, 700],
  ['F8', 8.6, 5.2, 6.6, 0.86, 9100, 610],
  ['F7', 6.9, 4.1, 5.2, 0.72, 7900, 530],
  ['F5', 5.5, 3.3, 4.1, 0.62, 6900, 460],
  ['F4', 4.3, 2.6, 3.3, 0.52, 6100, 410],
  ['F3', 3.4, 2.1, 2.6, 0.43, 5200, 350],
  ['F2', 2.7, 1.6, 2.1, 0.36, 4500, 300],
];

type GroupRow = readonly [StrengthGroup, fm: number, E: number, fc0: number, density: number, Fp: number];

/**
 * The least species means of clear wood in MPa and the least air-dry density in kg/m³, then the working stress across
 * the grain: UNIDO 1992 survey 2.1.
 */
export const groupRows: readonly GroupRow[] = [
  ['S1', 103, 16300, 52, 1180, 6.6],
  ['S2', 86, 14200, 43, 1030, 5.2],
  ['S3', 73, 12400, 36, 900, 4.1],
  ['S4', 62, 10700, 31, 800, 3.3],
  ['S5', 52, 9100, 26, 700, 2.6],
  ['S6', 43, 7900, 22, 600, 2.1],
  ['S7', 36, 6900, 18, 500, 1.7],
  ['SD1', 150, 21500, 80, 1200, 10.4],
  ['SD2', 130, 18500, 70, 1080, 9],
  ['SD3', 110, 16000, 61, 960, 7.8],
  ['SD4', 94, 14000, 54, 840, 6.6],
  ['SD5', 78, 12500, 47, 730, 5.2],
  ['SD6', 65, 10500, 41, 620, 4.1],
  ['SD7', 55, 9100, 36, 520, 3.3],
  ['SD8', 45, 7900, 30, 420, 2.6],
];
