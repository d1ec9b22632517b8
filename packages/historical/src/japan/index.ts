export { checkJapanBrace, checkJapanColumn, type JapanBrace, type JapanColumn, type JapanFinding } from './limits.js';
