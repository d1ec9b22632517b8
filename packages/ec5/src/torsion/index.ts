export { torsionFactor } from './rules.js';
