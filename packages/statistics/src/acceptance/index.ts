export {
  nextProofLoad,
  type ProofLoadingPlan,
  proofLoadingPlan,
  thirdPointModulus,
  thirdPointStrength,
  type ThirdPointTest,
} from './proof-loading.js';
export { type Acceptance, acceptLot, acceptPrototypes, type PrototypeRule, type PrototypeTests } from './prototypes.js';
export { panelSamplingShortfalls } from './sampling.js';
