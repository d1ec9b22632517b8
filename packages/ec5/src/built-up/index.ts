export { builtUpRules } from './rules.js';
