export { type Demands, memberChecks } from './checks.js';
export { rectangleMark, sectionDrawing } from './drawing.js';
export {
  lateralRestraintField,
  notchField,
  type NotchFields,
  pieceFields,
  type PieceFields,
  type Rectangle,
  type Section,
  sectionField,
  serviceField,
} from './fields.js';
export { member, sharedLateralLength } from './kind.js';
export { type Forces, type Lengths, lengthsField, type Member } from './member.js';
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
export { probeWord } from './probe.js';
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
