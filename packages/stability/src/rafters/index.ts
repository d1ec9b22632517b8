export { perryRoots, type Rafter, rafterCheck, rafterRestraint } from './burgess.js';
