export type { StressedSkinPanel } from './fields.js';
export { stressedSkinPanel } from './kind.js';
