export { fullness, type StressedVolume, type StressShape, weakestLinkRatio } from './fullness.js';
export {
  type BendingArrangement,
  depthEffect,
  lengthEffect,
  strengthAtReferenceSize,
  volumeEffect,
} from './size-factors.js';
export { weibullShape } from './weibull-shape.js';
