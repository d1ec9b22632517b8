export { type NotchedBeam, notchFractureLoad } from './fracture.js';
