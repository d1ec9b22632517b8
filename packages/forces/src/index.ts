export { checkForces, compareForces, type Tables } from './check-forces.js';
export type { TableFile } from './table-file.js';
