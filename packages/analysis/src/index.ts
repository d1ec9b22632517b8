export {
  type BeamLoad,
  type BeamSolution,
  type BeamSolver,
  type ContinuousBeam,
  continuousBeam,
  loadsBetween,
} from './continuous-beam.js';
export { Diagram, type Extreme, type Side } from './diagram.js';
export { type Displacement, type FrameSolution, type FrameSolver, planeFrame } from './frame.js';
export type { MemberSolution, SectionForces } from './member-solution.js';
export type {
  Direction,
  Frame,
  FrameLoad,
  FrameMember,
  FrameNode,
  LineLoad,
  NodeForces,
  PointLoad,
  Support,
} from './model.js';
