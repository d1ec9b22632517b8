export { fireSeparation, type FireSeparation } from './kind.js';
export { type Board, type Cavity, type Partition, type SeparationRules, separations } from './rules.js';
