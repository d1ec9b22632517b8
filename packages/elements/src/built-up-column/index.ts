export type { BuiltUpColumn } from './fields.js';
export { builtUpColumn } from './kind.js';
