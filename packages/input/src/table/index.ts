export type { Column } from './header.js';
export type { DecimalMark } from './numbers.js';
export { type Cell, cellAt, cellCount, cellIs, type Row } from './row.js';
export type { TableOptions, TableSource } from './source.js';
export { type CellReader, readTable, type Table } from './table.js';
