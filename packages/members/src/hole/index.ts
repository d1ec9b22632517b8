export { type Hole, holeBendingStress, holeShearStress, type HoleTension, holeTension } from './hole.js';
