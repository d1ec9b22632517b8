export { anchorageModulus, anchorageStrength, type PlateValues, plateResistances } from './strength.js';
