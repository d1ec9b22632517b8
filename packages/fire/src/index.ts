export { charDepth, type CharringPhases, type Fixing, pullOutTime } from './charring.js';
export { compartmentFire, standardFire } from './gas-temperature.js';
export { parametricCharDepth } from './parametric.js';
export {
  type Face,
  type FaceDepths,
  heatedPerimeter,
  type ResidualSection,
  residualSection,
} from './residual-section.js';
export { type InsulatingLayer, insulationTime } from './separating.js';
export { timeToFailure } from './time-to-failure.js';
