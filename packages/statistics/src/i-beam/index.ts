export { type IBeamMaterials, iBeamMoment, type IBeamRules, iBeamShear, nordtestMaterials } from './by-calculation.js';
export { iBeamAtReferenceMoisture, type IBeamMode, iBeamModel, iBeamResistance } from './by-testing.js';
export type { IBeamSection } from './section.js';
export { type IBeamCapacities, type IBeamStudy, type IBeamTest, studyIBeams } from './study.js';
