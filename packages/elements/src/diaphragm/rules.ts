import type { Context, Evaluation, Subject } from '@timbercodes/profile';
import type { Diaphragm } from './kind.js';

/** What a code supplies for floor and roof diaphragms. */
export interface DiaphragmRules {
  check(element: Diaphragm, context: Context): Evaluation;
}

export const diaphragms: Subject<DiaphragmRules> = { name: 'floor and roof diaphragms' };
