import type { Context, Evaluation, Subject } from '@timbercodes/profile';
import type { NailPlate } from './kind.js';

/** What a code supplies for punched metal plates. */
export interface NailPlateRules {
  check(element: NailPlate, context: Context): Evaluation;
}

export const nailPlates: Subject<NailPlateRules> = { name: 'punched metal plates' };
