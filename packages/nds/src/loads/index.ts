export type { LoadOptions } from './options.js';
export { loadsRules } from './rules.js';
