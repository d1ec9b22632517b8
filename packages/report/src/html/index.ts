export { blocksHtml, documentHtml } from './document.js';
export { resultFragment, resultHtml } from './sheet.js';
export { stylesheet } from './style.js';
