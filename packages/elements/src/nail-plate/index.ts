export { type NailPlate, nailPlate } from './kind.js';
export { type NailPlateRules, nailPlates } from './rules.js';
