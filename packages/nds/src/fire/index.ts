export { effectiveCharDepth } from './char-depth.js';
export { fireRules } from './rules.js';
