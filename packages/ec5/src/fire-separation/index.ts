export { fireSeparationRules } from './rules.js';
