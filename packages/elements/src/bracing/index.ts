export { type Bracing, bracing } from './kind.js';
export { type BracingRules, bracings } from './rules.js';
