export { anchorageModulus, anchorageStrength, type PlateValues, plateResistances } from './strength.js';
export { plateShearStrength, plateTestPlan, type PlateTestSeries } from './testing.js';
