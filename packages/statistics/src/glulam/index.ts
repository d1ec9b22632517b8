export { ehlbeckCollingStrength, en1194Strength, en14080Strength, moeFactor } from './beam-formulas.js';
export { type Boards, type LaminationRegressions, type Residual, spruceRegressions } from './lamination.js';
export type { Rupture } from './rupture.js';
export { type GlulamSimulation, type SimulatedGlulam, simulateGlulam } from './simulation.js';
