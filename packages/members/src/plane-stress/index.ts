export { type GrainStrengths, norrisCriterion, norrisStrength, type PlaneStress, stressesOnGrain } from './norris.js';
