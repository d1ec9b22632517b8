export {
  distanceRequirements,
  foldedAngle,
  leadingLayer,
  type LeastDistances,
  memberThickness,
  splittingForce,
  timberLayers,
} from './layers.js';
export type {
  Connection,
  Connector,
  Fastener,
  FastenerData,
  FastenerKind,
  HardLayer,
  JointForces,
  Layer,
  Layout,
  OwnLayerMaterial,
  PanelKind,
  PanelLayer,
  TimberLayer,
} from './parts.js';
export {
  type FailureMode,
  type JointFeature,
  type JointResistance,
  type JointRules,
  joints,
  type JointVerdict,
  type Requirement,
  type SlipModuli,
} from './rules.js';
export type { Joint } from './joint.js';
export { joint } from './kind.js';
export type { JointStiffness } from './stiffness.js';
