export { requireStandardFire, warnOfIgnoredProtection } from './exposure.js';
export type { Assembly, Cladding, Compartment, Fire, JointFire } from './fire.js';
export { inFire } from './in-fire.js';
export { forceInFire } from './load-ratio.js';
export { sectionLeft } from './residual.js';
export {
  type Burning,
  type BurningJoint,
  type Charred,
  type Exposure,
  type FireRules,
  fires,
  type Penetration,
  type Protection,
  UsedUp,
} from './rules.js';
