export type { ElementReliability } from './element.js';
export { type JobReliability, reliability, type ReliabilitySettings } from './job.js';
export type { VariableLoadType } from './situation.js';
