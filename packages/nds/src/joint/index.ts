export type { JointOptions } from './options.js';
export { jointRules } from './rules.js';
