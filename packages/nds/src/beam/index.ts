export { type BeamOptions, beamRules } from './rules.js';
