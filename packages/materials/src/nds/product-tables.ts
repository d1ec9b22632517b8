import type { SawnRow } from './sawn-row.js';

/** NDS Supplement Table 4C: machine stress rated lumber, at most 2 in thick. */
// prettier-ignore
export const msrRows: readonly SawnRow[] = [
  ['SPF', '1650f-1.5E', 1650, 1020, 135, 425, 1700, 1500000, 760000, 0.42],
  ['Hem-Fir', '1650f-1.5E', 1650, 1020, 145, 405, 1700, 1500000, 760000, 0.43],
  ['SPF', '1800f-1.6E', 1800, 1175, 135, 425, 1750, 1600000, 810000, 0.42],
  ['SPF', '1950f-1.7E', 1950, 1375, 135, 425, 1800, 1700000, 860000, 0.42],
  ['SPF', '2100f-1.8E', 2100, 1575, 160, 525, 1875, 1800000, 910000, 0.46],
  ['SPF', '2400f-2.0E', 2400, 1925, 170, 615, 1975, 2000000, 1020000, 0.5],
  ['SP', '2400f-2.0E', 2400, 1925, 190, 805, 1975, 2000000, 1020000, 0.57],
  ['SP', '2700f-2.2E', 2700, 2150, 190, 805, 2100, 2200000, 1120000, 0.57],
];

/** Makers' edgewise values for Microllam, Parallam and TimberStrand (ICC-ES ESR-1387). G is an equivalent for fasteners. */
// prettier-ignore
export const sclRows: readonly SawnRow<[depthExponent: number]>[] = [
  ['LVL', '2.0E', 0.136, 2600, 1555, 285, 750, 2510, 2000000, 1016535, 0.5],
  ['PSL', '2.0E', 0.111, 2900, 2025, 290, 625, 2900, 2000000, 1016535, 0.5],
  ['LSL', '1.55E', 0.092, 2325, 1070, 310, 900, 2170, 1550000, 787815, 0.5],
];
