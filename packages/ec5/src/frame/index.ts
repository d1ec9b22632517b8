export { type FrameOptions, frameRules } from './rules.js';
