export type { HoleFields, HoleReinforcement } from './fields.js';
export { type HoleResistance, type HoleRules, holes, type Opening } from './rules.js';
