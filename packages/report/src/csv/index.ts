export { resultCsv, tableCsv } from './csv.js';
