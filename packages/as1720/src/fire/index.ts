export { charringRate } from './char-depth.js';
export { fireRules } from './rules.js';
