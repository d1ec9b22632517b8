export type { Column, ColumnLoadFields } from './fields.js';
export { column } from './kind.js';
