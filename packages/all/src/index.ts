export { check, compare, type Element } from './check.js';
export { library } from './library.js';
