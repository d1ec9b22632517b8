export { resultXlsx } from './result.js';
