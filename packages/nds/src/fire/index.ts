export { effectiveCharDepth } from './char-depth.js';
