import type { Annex } from './annex.js';

/** What tells one profile of this code from another. */
export type Variant = Annex;
