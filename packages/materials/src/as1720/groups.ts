/** S for unseasoned timber, SD for seasoned; 1 is the strongest. */
export type StrengthGroup = `S${1 | 2 | 3 | 4 | 5 | 6 | 7}` | `SD${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8}`;

/** J for unseasoned timber, JD for seasoned; 1 is the strongest. */
export type JointGroup = `${'J' | 'JD'}${1 | 2 | 3 | 4 | 5 | 6}`;

/** The strengths that belong to the species and not to the stress grade, in MPa. */
export interface As1720StrengthGroup {
  readonly name: StrengthGroup;
  readonly seasoned: boolean;
  /** Bearing across the grain, f'p. */
  readonly fp: number;
  /** Bearing along the grain, f'l. */
  readonly fl: number;
  /** Shear at joints, f'sj. */
  readonly fsj: number;
  /** Tension across the grain, f'tp. */
  readonly ftp: number;
  /** Values that rest on memory. */
  readonly unverified: readonly ('fsj' | 'ftp')[];
}

// prettier-ignore
const rows: readonly (readonly [StrengthGroup, fp: number, fl: number, fsj: number, ftp: number])[] = [
  ['SD1', 26, 76, 10, 0.8],
  ['SD2', 23, 67, 8.4, 0.8],
  ['SD3', 19, 59, 7.3, 0.6],
  ['SD4', 17, 51, 6.1, 0.6],
  ['SD5', 13, 40, 5.4, 0.5],
  ['SD6', 10, 30, 4.2, 0.5],
  ['SD7', 8.6, 23, 3.8, 0.4],
  ['SD8', 6.8, 20, 3.2, 0.4],
  ['S1', 17, 51, 6.1, 0.8],
  ['S2', 13, 40, 5.4, 0.8],
  ['S3', 10, 30, 4.2, 0.6],
  ['S4', 8.6, 23, 3.8, 0.6],
  ['S5', 6.8, 20, 3.2, 0.5],
  ['S6', 5.5, 17, 2.8, 0.5],
  ['S7', 4.4, 13, 2.2, 0.4],
];

/** AS 1720.1 Table H2.2. Only for SD6, which the MGP grades share, does a publication confirm f'sj and f'tp. */
export const as1720StrengthGroups: readonly As1720StrengthGroup[] = /* @__PURE__ */ rows.map(
  ([name, fp, fl, fsj, ftp]) => ({
    name,
    seasoned: name.startsWith('SD'),
    fp,
    fl,
    fsj,
    ftp,
    unverified: name === 'SD6' ? [] : ['fsj', 'ftp'],
  }),
);

/** Every joint group, the strongest of each series first. */
// prettier-ignore
export const as1720JointGroups: readonly JointGroup[] = [
  'J1', 'J2', 'J3', 'J4', 'J5', 'J6', 'JD1', 'JD2', 'JD3', 'JD4', 'JD5', 'JD6',
];
