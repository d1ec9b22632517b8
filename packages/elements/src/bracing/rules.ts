import type { Context, Evaluation, Subject } from '@timbercodes/profile';
import type { Bracing } from './kind.js';

/** What a code supplies for the bracing of compression members. */
export interface BracingRules {
  check(element: Bracing, context: Context): Evaluation;
}

export const bracings: Subject<BracingRules> = { name: 'the bracing of compression members' };
