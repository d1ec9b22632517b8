export type { Frame, Truss } from './frame.js';
export { frame } from './kind.js';
export { type ChordPlace, type FrameRules, frames, type SimplifiedAnalysis, type TrussOutline } from './rules.js';
