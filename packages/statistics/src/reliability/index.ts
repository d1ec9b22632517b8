export {
  calibratePartialFactor,
  type DesignFactors,
  designProblem,
  type DesignSituation,
  type DesignVariable,
  impliedReliability,
  type LoadModel,
  loadModels,
  nominalLoads,
  targetIndices,
  type VariableLoad,
} from './code-design.js';
export {
  firstOrderReliability,
  type FormResult,
  type ReliabilityProblem,
  sampledReliability,
  type SampledResult,
} from './form.js';
export { larsenSafetyIndex, overallFactor, type PartialFactors } from './larsen.js';
export { type TimberModel, timberModel } from './timber-model.js';
export { maximumOver, type RandomVariable } from './variables.js';
export {
  type CodeDesign,
  type CodeReliability,
  type CombinationFactors,
  type ReliabilityStudy,
  studyReliability,
  trueDurationFactors,
} from './study.js';
