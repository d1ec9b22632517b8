import type { Term } from '@timbercodes/calc';
import type { Face } from '@timbercodes/fire';
import type { TemperatureField } from '@timbercodes/fire/heat';
import type { Context, Exhibit, Subject, Verdict } from '@timbercodes/profile';
import type { JointResistance } from '../joint/rules.js';
import type { Connection } from '../joint/parts.js';
import type { Combination, LoadCase } from '../loads/rules.js';
import type { Piece, Resistance, State } from '../member/rules.js';
import type { Cladding, Fire, JointFire } from './fire.js';

/** A cladding and the field that gives it. */
export interface Protection extends Cladding {
  readonly path: string;
}

/** A fire with its heated faces spelt out. Faces that are covered alike share one `protection`. */
export interface Exposure extends Omit<Fire, 'sides' | 'faces' | 'protection'> {
  readonly faces: readonly { readonly face: Face; readonly protection?: Protection }[];
}

/** How deep the fire has gone into one face. */
export interface Penetration {
  readonly char: Term;
  /** The char and any layer beneath it that counts as lost. */
  readonly lost: Term;
}

/** A piece after some time in the fire. */
export interface Charred {
  readonly faces: Readonly<Partial<Record<Face, Penetration>>>;
  /** From an analysis of heat transfer, of one ply. */
  readonly temperatures?: TemperatureField;
  /** The resistance of what is left, which is asked for only if something is. */
  design(residual: Piece): (state: State) => Resistance;
}

/** A piece in a fire under one code. */
export interface Burning {
  /** Of the method. */
  readonly clause: string;
  /** Throws `NotChecked` for a time beyond the method's range, and `UsedUp` where the method leaves nothing. */
  at(time: Term): Charred;
  exhibits?(): readonly Exhibit[];
}

/** A joint in a fire under one code. Its methods throw `NotChecked` beyond their range, and may throw `UsedUp`. */
export interface BurningJoint {
  readonly clause: string;
  lateral(force: Term, time: Term): Verdict;
  withdrawal(force: Term, time: Term): Verdict;
  /** The time required against that which the joint has by passing its cold design. */
  rating(time: Term): Verdict;
  /** The share of the ultimate slip modulus that is left. */
  readonly slip: Term;
}

/** What a code supplies for design in fire. */
export interface FireRules {
  /** The combinations of loads that act in a fire. */
  combinations(cases: readonly LoadCase[], context: Context): readonly Combination[];
  /** Throws `NotChecked` for a piece or a fire that the code does not cover. */
  member(piece: Piece, exposure: Exposure, context: Context): Burning;
  joint(joint: Connection, cold: JointResistance, fire: JointFire, context: Context): BurningJoint;
  /** The clause by which bearing may be disregarded in fire, where the code has one. */
  readonly bearingDisregardedBy?: string;
}

export const fires: Subject<FireRules> = { name: 'fire' };

/** Thrown where the fire has left nothing to check. The check fails with `ratio`, at least 1, as its utilisation. */
export class UsedUp extends Error {
  override readonly name: string = 'UsedUp';

  /** `event` is what happens, such as "The section burns through"; the time is added to it. */
  constructor(
    event: string,
    readonly ratio: Term,
  ) {
    super(event);
  }
}
