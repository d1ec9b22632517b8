import type { Term } from '@timbercodes/calc';

/** The mechanics hold in any consistent units, so a result is in lbf where the lengths are in inches, else in N. */
export const forceUnit = (length: Term): string => (length.unit === 'in' ? 'lbf' : 'N');
