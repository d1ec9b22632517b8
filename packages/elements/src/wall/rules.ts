import type { Context, Evaluation, Subject } from '@timbercodes/profile';
import type { Wall } from './kind.js';

/** What a code supplies for the racking of walls. */
export interface WallRules {
  check(element: Wall, context: Context): Evaluation;
}

export const walls: Subject<WallRules> = { name: 'the racking of walls' };
