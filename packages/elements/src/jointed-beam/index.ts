export type { JointedBeam } from './fields.js';
export { jointedBeam } from './kind.js';
