import type { Catalogue, Grade } from '@timbercodes/materials';
import { unitSize } from '@timbercodes/units';

/** Grade stresses for permanent load, in psi. Bending and tension share one value. */
type Row = readonly [name: string, fm: number, fc0: number, fc90: number, fv: number, Emean: number, Emin: number];

const greenRows: readonly Row[] = [
  ['A Basic', 3000, 2500, 250, 400, 2000000, 1250000],
  ['A Select', 2400, 2000, 210, 280, 2000000, 1250000],
  ['A Standard', 1850, 1550, 200, 220, 2000000, 1250000],
  ['A Common', 1500, 1250, 180, 180, 2000000, 1250000],
  ['B Basic', 2500, 2000, 150, 300, 1600000, 900000],
  ['B Select', 2000, 1600, 120, 210, 1600000, 900000],
  ['B Standard', 1500, 1250, 120, 160, 1600000, 900000],
  ['B Common', 1250, 1000, 110, 130, 1600000, 900000],
  ['C Basic', 1800, 1400, 100, 200, 1300000, 750000],
  ['C Select', 1400, 1100, 85, 140, 1300000, 750000],
  ['C Standard', 1100, 850, 80, 110, 1300000, 750000],
  ['C Common', 900, 700, 75, 90, 1300000, 750000],
  ['D Basic', 1100, 950, 60, 200, 830000, 430000],
  ['D Select', 850, 750, 50, 140, 830000, 430000],
  ['D Standard', 650, 550, 45, 110, 830000, 430000],
  ['D Common', 550, 470, 40, 90, 830000, 430000],
];

// The survey prints 70 for the compression of D Standard. 0.63 of the basic stress is 756.
const dryRows: readonly Row[] = [
  ['A Basic', 3660, 3230, 280, 470, 2140000, 1400000],
  ['A Select', 2900, 2550, 230, 330, 2140000, 1400000],
  ['A Standard', 2300, 2000, 220, 260, 2140000, 1400000],
  ['A Common', 1800, 1600, 210, 210, 2140000, 1400000],
  ['B Basic', 2880, 2330, 180, 310, 1700000, 950000],
  ['B Select', 2300, 1850, 150, 220, 1700000, 950000],
  ['B Standard', 1800, 1450, 140, 170, 1700000, 950000],
  ['B Common', 1400, 1150, 130, 130, 1700000, 950000],
  ['C Basic', 2100, 1600, 110, 210, 1350000, 800000],
  ['C Select', 1650, 1250, 90, 150, 1350000, 800000],
  ['C Standard', 1300, 1000, 80, 110, 1350000, 800000],
  ['C Common', 1050, 800, 80, 90, 1350000, 800000],
  ['D Basic', 1400, 1200, 90, 200, 950000, 450000],
  ['D Select', 1100, 950, 75, 140, 950000, 450000],
  ['D Standard', 800, 750, 70, 110, 950000, 450000],
  ['D Common', 700, 600, 65, 90, 950000, 450000],
];

function catalogue(condition: string, rows: readonly Row[]): Catalogue {
  const grades = rows.map(([name, ...printed]): Grade => {
    const [fm, fc0, fc90, fv, E, E05] = printed.map((value) => value * unitSize('psi'));
    return { name, kind: 'hardwood', fm, ft0: fm, fc0, fc90, fv, E, E05 };
  });
  return { title: `MS 544:1978 ${condition} stresses (UNIDO 1992 survey 3.1.3)`, basis: 'ms544-1978', grades };
}

/** Up to 19 % of moisture. `E05` is the code's minimum modulus. */
export const dryCatalogue: Catalogue = /* @__PURE__ */ catalogue('dry', dryRows);

/** The same grades, above 19 %. */
export const greenCatalogues: readonly Catalogue[] = [/* @__PURE__ */ catalogue('green', greenRows)];
