export { matchedLateralLength, perryRoots, type Rafter, rafterCheck, rafterRestraint } from './burgess.js';
