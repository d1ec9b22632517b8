export { torsionModulus } from './rectangle.js';
