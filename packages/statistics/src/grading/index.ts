export {
  adjustedBendingStrength,
  adjustedCompression,
  adjustedDensity,
  adjustedModulus,
  type FourPointTest,
  testDepthFactor,
  testedBendingStrength,
  testLengthFactor,
} from './adjustments.js';
export {
  type DerivedProperties,
  derivedProperties,
  type EarnedClass,
  strengthClass,
  type Wood,
} from './strength-class.js';
export { gradeSample, type GradingOptions, type GradingStudy, type TestedPiece } from './study.js';
export { combineSubSamples, type GradeProperties, type SubSample } from './sub-samples.js';
