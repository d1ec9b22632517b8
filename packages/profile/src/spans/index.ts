export { type SpanCell, type SpanSettings, type SpanTable, spanTables, type SpanTables } from './span-tables.js';
