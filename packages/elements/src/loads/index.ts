export {
  type Combining,
  distinctCombinations,
  type GivenCombination,
  type NamedCombination,
  strengthCombinations,
} from './combinations.js';
export {
  type DeflectingLength,
  type Deflection,
  deflectionCheck,
  deflectionCriteria,
  deflectionsOf,
} from './deflection.js';
export { combinationTable, envelopePlot } from './exhibits.js';
export { ambiguousLoads, combiningFields, type LoadShape, type LoadSource } from './fields.js';
export {
  type ActingCase,
  actingCases,
  compatibleSets,
  type LoadCaseDefinition,
  type LoadCaseDefinitions,
  loadCaseOf,
} from './load-cases.js';
export { type Effect, effects, type Peak, type Sense } from './peak.js';
export type { CaseReaction, Supported, SupportReactions } from './reactions.js';
export {
  type Combination,
  type DeflectionCriterion,
  type Factored,
  type LoadCase,
  type LoadRules,
  loads,
  type LoadType,
} from './rules.js';
export { selfWeightOf } from './self-weight.js';
export { type Envelopes, envelopesOf, type LoadPart } from './superposition.js';
