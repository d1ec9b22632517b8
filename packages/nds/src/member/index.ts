export type { MemberOptions } from './options.js';
export { memberRules } from './rules.js';
