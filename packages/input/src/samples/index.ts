export { readRecords, type RecordField, type TableRecord } from './records.js';
export { readSamples, type SampleColumns, type TableSample } from './samples.js';
export { type IBeamRow, readIBeamTests, readSpecimens } from './specimens.js';
