export { diaphragmRules } from './rules.js';
