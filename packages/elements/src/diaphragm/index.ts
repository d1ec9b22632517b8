export { type Diaphragm, diaphragm } from './kind.js';
export { type DiaphragmRules, diaphragms } from './rules.js';
