export type { Beam, BeamLoadFields } from './fields.js';
export { beam } from './kind.js';
export { type BeamRules, beams, type Floor, type ShearRelief } from './rules.js';
