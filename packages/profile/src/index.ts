export { checkJob, type CheckSettings, profileInForce, refuseAll, underOneCode } from './check.js';
export { type Check, checker, type KindCheck, kindChecker, type WrittenJob } from './checker.js';
export { compareJob, type CompareSettings, profilesInForce, sideBySide } from './compare.js';
export type { Remarks } from './context.js';
export {
  type CodeProfile,
  type Context,
  cover,
  type Coverage,
  type ElementKind,
  type Evaluation,
  NotChecked,
  type OptionSet,
  type SectionGroup,
  type Subject,
} from './contract.js';
export { resultOf } from './element-result.js';
export type { Axis, Caption, Drawing, Exhibit, Listing, Look, Mark, Plot, Point } from './exhibit.js';
export type { Field, Shape } from './field.js';
export * as field from './fields.js';
export { isRecord } from './is-record.js';
export { type Job, type JobElement, type JobHead, openJob } from './job.js';
export { findKind, familyOf, findProfile, type Library } from './library.js';
export { materialField, type NamedMaterial, type WrittenMaterial } from './material-field.js';
export { oneSection } from './one-section.js';
export { once } from './once.js';
export { pathOf, prepare, type Prepared } from './prepare.js';
export { collecting, readField } from './read-field.js';
export type {
  CheckResult,
  Comparison,
  ElementResult,
  JobResult,
  Note,
  SectionChoice,
  SizeTried,
  Status,
} from './result.js';
export { type Assessment, Run, type RunSettings } from './run.js';
export { interaction, limited, type Outcome, ratio, type Situation, type Verdict, worst } from './verdict.js';
export { version } from './version.js';
export { chooseWord } from './words.js';
export type { ByCode, Parsed, Quantity, Written, WrittenElement } from './written.js';
export { type ForceTableSettings, namesField } from './force-table-field.js';
export { servingKey } from './by-code.js';
export type { PreparedCheck, Trial } from './repeated.js';
