export {
  type Combination,
  type DeflectionCriterion,
  type Factored,
  type LoadCase,
  type LoadRules,
  loads,
  type LoadType,
} from './rules.js';
