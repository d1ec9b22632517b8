export { charringRate } from './char-depth.js';
