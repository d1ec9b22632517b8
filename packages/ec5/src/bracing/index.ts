export { bracingRules } from './rules.js';
