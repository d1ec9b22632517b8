export { apexSizeFactor, innerFibreFactor } from './factors.js';
