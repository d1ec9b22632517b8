export { nailPlateRules } from './rules.js';
