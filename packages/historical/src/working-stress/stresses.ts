import { product, type Term } from '@timbercodes/calc';
import { type Contact, materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Context, Verdict } from '@timbercodes/profile';

export type Axis = 'y' | 'z';

/** A slenderness over the greatest that the code allows. */
export interface Limit {
  readonly ratio: Term;
  readonly reason: string;
}

/** An allowable stress with all its factors. */
export interface Allowable {
  readonly stress: Term;
  readonly clause: string;
  readonly limit?: Limit;
}

/** The stresses of an axial force and of a moment about one axis. */
export interface Acting {
  readonly axial: Term;
  readonly bending: Term;
  readonly axis: Axis;
}

/** What a working-stress code allows a piece in one state. A method throws `NotChecked` where the survey is silent. */
export interface Stresses {
  tension(): Allowable;
  compression(): Allowable;
  bending(axis: Axis): Allowable;
  shear(): Allowable;
  bearing(contact: Contact): Allowable;
  withTension(acting: Acting): Verdict;
  withCompression(acting: Acting): Verdict;
}

export type StressRules = (piece: Piece, context: Context) => (state: State) => Stresses;

/** A section of the survey, for a sheet. */
export const survey = (section: string): string => `UNIDO 1992 survey ${section}`;

const ofAllowable = { unit: 'MPa', label: 'allowable stress' };

/** A stress times those of the factors that there are. */
export function allowable(symbol: string, section: string, ...factors: readonly (Term | undefined)[]): Allowable {
  const clause = survey(section);
  const present = factors.filter((factor) => factor !== undefined);
  return { stress: product(symbol, present, { ...ofAllowable, clause }), clause };
}

/** For the codes that have one value for bending and tension, so that own values need not repeat it. */
export const tensileValue = ({ material }: Piece): Term => material.values.ft0 ?? materialValue(material, 'fm');

/** For the codes whose increase for short bearings the survey names but does not give. */
export function assumePlainBearing(context: Context): void {
  context.assume(
    'no-bearing-increase',
    "The survey does not give this code's increase for short bearings, so none is taken.",
    'bearing',
  );
}
