export type { Block } from './block.js';
export { Distinct } from './distinct.js';
export type { Column } from './header.js';
export type { DecimalMark } from './numbers.js';
export type { Cell, Row } from './row.js';
export type { TableOptions, TableSource } from './source.js';
export { type CellReader, type NumberReader, readTable, type Table } from './table.js';
