import type { JointGroup } from '@timbercodes/materials/as1720';

/** Characteristic capacities of one fastener by joint group: one column to each of the diameters, in mm. */
export interface CapacityTable {
  readonly source: string;
  readonly diameters: readonly number[];
  readonly groups: Readonly<Record<JointGroup, readonly number[]>>;
}

/** Plain-shank steel nails in single shear, in N. */
export const nailsInShear: CapacityTable = {
  source: 'AS 1720.1 Table 4.1',
  diameters: [2.5, 2.8, 3.15, 3.75, 4.5, 5, 5.6],
  groups: {
    J1: [975, 1180, 1445, 1960, 2700, 3245, 3955],
    J2: [765, 930, 1135, 1550, 2125, 2565, 3125],
    J3: [545, 665, 810, 1105, 1520, 1830, 2225],
    J4: [385, 470, 575, 780, 1075, 1300, 1595],
    J5: [295, 355, 445, 590, 810, 975, 1180],
    J6: [220, 265, 325, 445, 620, 740, 885],
    JD1: [1285, 1565, 1920, 2610, 3570, 4310, 5250],
    JD2: [975, 1180, 1445, 1960, 2700, 3245, 3955],
    JD3: [765, 930, 1135, 1550, 2125, 2565, 3125],
    JD4: [545, 665, 810, 1110, 1520, 1830, 2225],
    JD5: [445, 545, 680, 915, 1255, 1505, 1830],
    JD6: [340, 415, 500, 695, 945, 1135, 1385],
  },
};

/** Plain-shank steel nails pulled from side grain, in N for each mm of penetration. */
export const nailsInWithdrawal: CapacityTable = {
  source: 'AS 1720.1 Table 4.2',
  diameters: [2.5, 2.8, 3.15, 3.75, 4.5, 5, 5.6],
  groups: {
    J1: [19, 20, 24, 27, 32, 35, 41],
    J2: [15, 17, 19, 22, 27, 30, 34],
    J3: [13, 14, 16, 19, 24, 25, 29],
    J4: [11, 13, 14, 17, 20, 22, 25],
    J5: [9.1, 10, 11, 14, 17, 19, 20],
    J6: [6.8, 7.6, 8.6, 10, 12, 14, 15],
    JD1: [29, 32, 35, 42, 51, 57, 64],
    JD2: [20, 22, 25, 29, 35, 39, 44],
    JD3: [13, 14, 16, 19, 24, 25, 29],
    JD4: [8.3, 9.3, 10, 13, 15, 17, 19],
    JD5: [5.2, 5.9, 6.6, 7.9, 9.5, 11, 12],
    JD6: [3.7, 4.2, 4.7, 5.6, 6.8, 7.6, 8.5],
  },
};

/** Wood screws No. 4 to No. 18 in single shear, in N. */
export const screwsInShear: CapacityTable = {
  source: 'AS 1720.1 Table 4.5',
  diameters: [2.74, 3.45, 4.17, 4.88, 5.59, 6.3, 7.72],
  groups: {
    J1: [1280, 1950, 2700, 3570, 4520, 5560, 7950],
    J2: [1010, 1520, 2120, 2800, 3570, 4380, 6270],
    J3: [710, 1080, 1520, 2020, 2530, 3130, 4480],
    J4: [510, 780, 1080, 1420, 1790, 2220, 3170],
    J5: [370, 570, 780, 1010, 1310, 1620, 2290],
    J6: [240, 370, 510, 670, 840, 1040, 1480],
    JD1: [1720, 2560, 3570, 4720, 6000, 7380, 10550],
    JD2: [1280, 1950, 2700, 3570, 4520, 5560, 7950],
    JD3: [1010, 1520, 2120, 2800, 3570, 4380, 6270],
    JD4: [710, 1080, 1520, 2020, 2530, 3130, 4480],
    JD5: [510, 780, 1080, 1420, 1790, 2220, 3170],
    JD6: [370, 570, 780, 1010, 1310, 1620, 2290],
  },
};

/** Wood screws pulled from side grain, in N for each mm of thread. The J rows are unverified: JD / 1.25, rounded down. */
export const screwsInWithdrawal: CapacityTable = {
  source: 'AS 1720.1 Table 4.6',
  diameters: [2.74, 3.45, 4.17, 4.88, 5.59, 6.3, 7.72],
  groups: {
    J1: [64, 81, 100, 117, 134, 151, 185],
    J2: [49, 63, 77, 89, 101, 116, 142],
    J3: [38, 49, 58, 69, 80, 89, 109],
    J4: [29, 36, 44, 52, 60, 68, 83],
    J5: [23, 29, 35, 41, 48, 54, 66],
    J6: [18, 23, 28, 32, 36, 41, 51],
    JD1: [81, 102, 125, 147, 168, 189, 232],
    JD2: [62, 79, 97, 112, 127, 145, 178],
    JD3: [48, 62, 73, 87, 100, 112, 137],
    JD4: [37, 46, 56, 66, 75, 85, 104],
    JD5: [29, 37, 44, 52, 60, 68, 83],
    JD6: [23, 29, 35, 41, 46, 52, 64],
  },
};

/** Coach screws pulled from side grain, in N for each mm of thread. */
export const coachScrewsInWithdrawal: CapacityTable = {
  source: 'AS 1720.1 Table 4.13',
  diameters: [6, 8, 10, 12, 16, 20],
  groups: {
    J1: [149, 168, 189, 208, 241, 270],
    J2: [118, 133, 152, 168, 193, 218],
    J3: [83, 98, 112, 124, 143, 162],
    J4: [66, 69, 77, 83, 98, 112],
    J5: [50, 52, 58, 68, 77, 83],
    J6: [36, 39, 42, 48, 58, 64],
    JD1: [185, 210, 232, 261, 301, 338],
    JD2: [147, 166, 191, 210, 241, 272],
    JD3: [104, 122, 141, 154, 179, 205],
    JD4: [83, 87, 97, 104, 124, 139],
    JD5: [62, 66, 73, 85, 97, 104],
    JD6: [48, 48, 54, 60, 73, 79],
  },
};

/** Appendix C4: the bearing strengths under a bolt along and across the grain in MPa, and the two limits' coefficients. */
export const boltBearing: Readonly<Record<JointGroup, readonly [fcj: number, fpj: number, cl: number, cp: number]>> = {
  J1: [55.5, 22, 1.65, 10],
  J2: [44, 17.5, 1.75, 12],
  J3: [35.5, 11, 2, 15],
  J4: [28, 7.1, 2, 17],
  J5: [22, 4.7, 2.2, 19],
  J6: [18, 2.4, 2.4, 22],
  JD1: [69, 29.5, 1.65, 10],
  JD2: [55.5, 22.5, 1.75, 12],
  JD3: [44, 17, 2, 15],
  JD4: [35.5, 12.5, 2, 17],
  JD5: [28, 9, 2.2, 19],
  JD6: [22, 6.1, 2.4, 22],
};
