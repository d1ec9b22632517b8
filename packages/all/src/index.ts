export { check, compare, type Element } from './check.js';
export { library } from './library.js';
export { size, spans, sweep, type UnsizedElement } from './study.js';
