export type { GluedRods } from './glued-rods.js';
export { gluedRods } from './kind.js';
export { type GluedRodRules, type RodGroup, type RodResistance, rodsGluedIn } from './rules.js';
