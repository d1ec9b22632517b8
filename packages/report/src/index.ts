export type { Block, Document } from './blocks.js';
export type { ReportSettings } from './settings.js';
export { documentText } from './text/document.js';
export { resultText, type TextSettings } from './text/result.js';
export { printable, type TerminalSettings } from './text/terminal.js';
export { catalogueTable } from './catalogue.js';
export { formatUtilisation } from './wording.js';
