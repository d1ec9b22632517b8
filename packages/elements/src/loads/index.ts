export { distinctCombinations, type GivenCombination } from './combinations.js';
export type { Deflection } from './deflection.js';
export { deflectionLimitsField, type DeflectionOptions, givenSpanOver } from './deflection-limits.js';
export type { LoadSource } from './fields.js';
export type { LoadCaseDefinition, LoadCaseDefinitions } from './load-cases.js';
export type { CaseReaction, SupportReactions } from './reactions.js';
export {
  type Combination,
  type DeflectionCriterion,
  type Factored,
  type LoadCase,
  type LoadRules,
  loads,
  type LoadType,
} from './rules.js';
