export { type AnyElement, kinds } from './kinds.js';
