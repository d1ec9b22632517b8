export { wallRules } from './rules.js';
