export type { Remark } from '../remark.js';
export { type AllowableProperty, allowableValue, astmNearMinimum, meanInterval, roundAllowable } from './astm.js';
export type { Estimate, MethodOptions } from './estimate.js';
export {
  approximateToleranceFactor,
  type FactorOptions,
  type Level,
  meanFactor,
  predictionFactor,
  tabulatedToleranceFactor,
  toleranceFactor,
} from './factors.js';
export { characteristicValue, directDesignValue, type MethodName, methodNames } from './methods.js';
export { rankConfidence, toleranceRank } from './order-statistics.js';
export { type FittedDistribution, fittedDistributions, histogram, normalScores } from './plots.js';
export { type Sample, summarise, type Summary } from './sample.js';
export { type CharacteristicStudy, type MethodResult, type StudyOptions, studySample } from './study.js';
export { testedMaterial, type TestedProperty, usualMethod } from './tested-material.js';
export { fitWeibull, type WeibullFit } from './weibull-fit.js';
