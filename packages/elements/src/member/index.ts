export { type Demands, memberChecks } from './checks.js';
export { sectionDrawing } from './drawing.js';
export type { NotchFields, PieceFields, Rectangle, Section } from './fields.js';
export { member } from './kind.js';
export type { Forces, Lengths, Member } from './member.js';
export {
  freeLength,
  fullWidth,
  fullyRestrained,
  givenLength,
  materialValue,
  notchOf,
  pieceOf,
  sectionOf,
} from './piece.js';
export { warnIfImplausible } from './plausible.js';
export {
  type Contact,
  type LateralRestraint,
  type Loading,
  type MemberRules,
  members,
  type Moments,
  type Notch,
  type Piece,
  type Resistance,
  type State,
} from './rules.js';
export { demandsOf, remarkOnBracing, stateOf } from './state.js';
export { type AngledBearingRules, angledBearings, type PlatedBearingRules, platedBearings } from './bearing.js';
export { torsion, type TorsionRules, type TwistedSection } from './torsion.js';
