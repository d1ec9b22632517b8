export { blocksHtml, documentHtml } from './document.js';
export { resultFragment } from './fragment.js';
export { resultHtml } from './sheet.js';
export { stylesheet } from './style.js';
