export { type BeamRules, beams, type ShearRelief } from './rules.js';
