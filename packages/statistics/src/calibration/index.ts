export {
  type CoefficientOptions,
  designCapacity,
  finalDeformation,
  modelCoefficient,
  nailedJointFactor,
  plywoodSuitsPrototype,
  procedureFaults,
  suitsPrototype,
} from './nordtest.js';
export { comparePaired, type PairedComparison, type Pairs } from './pairs.js';
export { calibrateResistanceModel, resistanceFromFurtherTests, type ResistanceModel } from './resistance-model.js';
export { type CalibrationMethod, type CalibrationStudy, type Coefficient, type Specimen, studyModel } from './study.js';
