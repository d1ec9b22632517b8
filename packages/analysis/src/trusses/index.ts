export { chordCoefficients, chordSettlementMatrix, tpi78TopChord } from './egerup.js';
export { finkStatics } from './pienaar.js';
export { berryCoefficients, berryFunctions, type ReeceChord, reeceChord } from './reece.js';
export { reeceValues } from './reece-grades.js';
export { modellingRules } from './riberholt.js';
