import type { Grade } from '../material.js';
import type { JointGroup } from './groups.js';

interface StressGrade extends Grade {
  readonly fm: number;
  readonly ft0: number;
  readonly fc0: number;
  readonly fv: number;
  readonly E: number;
  readonly G: number;
}

/** F4 to F34. `ft0` is that of softwood; bearing and joints go by the species. */
export interface As1720FGrade extends StressGrade {
  readonly family: 'as1720-f';
  readonly ft0Hardwood: number;
  /** The material constants for beams (Table 3.1) and for columns (Table 3.3). */
  readonly rhoB: { readonly seasoned: number; readonly unseasoned: number };
  readonly rhoC: { readonly seasoned: number; readonly unseasoned: number };
  /** The row of the capacity factor in Table 2.1. */
  readonly capacityRow: 'high' | 'low';
}

/** MGP10, MGP12, MGP15 or A17 at one size; always seasoned. `fc90` is f'p and `ft90` is f'tp. */
export interface As1720Mgp extends StressGrade {
  readonly family: 'as1720-mgp';
  /** The depths in mm for which the row holds. */
  readonly depths: readonly [from: number, to: number];
  /** Of A17 alone: the breadth in mm for which the row holds. */
  readonly breadth?: 35 | 45;
  readonly fc90: number;
  readonly ft90: number;
  /** Bearing along the grain, f'l. */
  readonly fl: number;
  /** Shear at joints, f'sj. */
  readonly fsj: number;
  readonly densityMean: number;
  readonly jointGroup: JointGroup;
  readonly rhoB: number;
  readonly rhoC: number;
  readonly capacityRow: 'high' | 'low';
}

/** GL8 to GL18; always seasoned. */
export interface As1720Glulam extends StressGrade {
  readonly family: 'as1720-glulam';
}

/** A joint group alone, which has no strengths: it serves for a layer of a joint. */
export interface As1720JointGroupGrade extends Grade {
  readonly family: 'as1720-joint-group';
  readonly jointGroup: JointGroup;
}

/** A row of any of the Australian catalogues. */
export type As1720Grade = As1720FGrade | As1720Mgp | As1720Glulam | As1720JointGroupGrade;

/** Whether this is an F-grade. */
export const isAs1720FGrade = (grade: Grade | undefined): grade is As1720FGrade => grade?.family === 'as1720-f';

/** Whether this is an MGP grade or A17. */
export const isAs1720Mgp = (grade: Grade | undefined): grade is As1720Mgp => grade?.family === 'as1720-mgp';

/** Whether this is an Australian glulam grade. */
export const isAs1720Glulam = (grade: Grade | undefined): grade is As1720Glulam => grade?.family === 'as1720-glulam';

/** Whether this is a joint group alone. */
export const isAs1720JointGroup = (grade: Grade | undefined): grade is As1720JointGroupGrade =>
  grade?.family === 'as1720-joint-group';
