export { stressArea, washerArea } from './bolt-areas.js';
export {
  elasticDistribution,
  type FastenerForce,
  type GroupLoad,
  polarMoment,
  rotationalStiffness,
  shearWithinGroup,
} from './elastic-group.js';
export { type ElasticRow, groupActionFactor } from './group-action.js';
export { hankinson, hankinsonByRatio } from './hankinson.js';
export { centred, circlePattern, gridPattern, inAxesAt, type Position, rowsOf } from './pattern.js';
export { splittingByFracture, splittingByShear } from './splitting.js';
export {
  groupTearOut,
  type HoleGrid,
  netSectionCapacity,
  netShearLength,
  netTensionLength,
  plugShearArea,
  rowTearOut,
} from './tear-out.js';
export { type SteelGrade, steelGrades, type TradeSize, tradeSizes } from './trade-sizes.js';
export {
  type DowelAtPlate,
  type DowelInShear,
  type Mechanism,
  plasticMoment,
  plateModes,
  type YieldMode,
  yieldModes,
} from './yield-model.js';
export {
  type Adhesive,
  bondBrittleness,
  type BondedRod,
  rodBondCapacity,
  type RodProposal,
  rodProposalSource,
  rodSteelCapacity,
  rodTimberArea,
} from './glued-in-rod.js';
export { type JointSlips, jointSlips, type SlipReadings } from './joint-slips.js';
export { type JointTest, type LoadSlip, readJointTest } from './slip-record.js';
