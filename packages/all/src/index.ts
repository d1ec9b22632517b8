export { check, compare, type TimberElement } from './check.js';
export { library } from './library.js';
export { size, spans, sweep, type UnsizedElement } from './study.js';
