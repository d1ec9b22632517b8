export type { ShapedBeam } from './fields.js';
export { shapedBeam } from './kind.js';
export { type ApexZone, type SawnEdge, type ShapedBeamRules, shapedBeams, type ShapedResistance } from './rules.js';
