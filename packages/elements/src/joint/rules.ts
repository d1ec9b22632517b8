import type { Term } from '@timbercodes/calc';
import type { Context, Listing, Subject, Verdict } from '@timbercodes/profile';
import type { Connection, FastenerData, Layer } from './parts.js';

/** What a job may describe beyond a grid of fasteners square to two or three layers of timber or steel. */
export type JointFeature =
  'panel' | 'concrete' | 'multiple-shear' | 'inclined' | 'connector' | 'moment' | 'free-layout' | 'reversal';

/** One way in which a joint can fail. */
export interface FailureMode {
  /** The code's own name for it, such as `j` or `IIIs`. */
  readonly letter: string;
  /** In words. */
  readonly mechanism: string;
  /** A force in any unit, on the basis on which the code compares its modes. */
  readonly value: Term;
}

/** A verdict that may list its modes. They reach the sheet's steps and the result. */
export interface JointVerdict extends Verdict {
  readonly modes?: readonly FailureMode[];
  /** Those of `modes` on which the capacity rests; the least if left out. */
  readonly governing?: readonly FailureMode[];
  readonly location?: string;
  /** Further tables for the sheet. */
  readonly tables?: readonly Listing[];
  /** Further fields of the check's result, as plain data in N and mm. */
  readonly details?: Readonly<Record<string, unknown>>;
}

/** A least distance or size. */
export interface Requirement {
  /** The job's name for it (`a1`, `a3t`, `t`), or a word such as `penetration`. */
  readonly name: string;
  /** Lengths, in any unit. */
  readonly required: Term;
  /** Absent where the job does not say: the result then states what is required as an assumption. */
  readonly provided: Term | undefined;
  readonly layer?: Layer;
  /** Only advice: a shortfall is a warning, and no part of the utilisation. */
  readonly advisory?: boolean;
}

/** Load over slip, in N/mm. */
export interface SlipModuli {
  /** Of one fastener in one shear plane, and over all its planes. */
  readonly perPlane: Term;
  readonly perFastener: Term;
  /** The shares of these that hold at the ultimate limit state, and after creep. */
  readonly ultimate: Term;
  readonly final?: Term;
  /** Slip before the fasteners bear, in mm. */
  readonly clearance?: Term;
}

/**
 * A joint under one code. A method throws `NotChecked` where the code cannot answer, and returns nothing where the
 * check does not arise. Demands and capacities are those of the whole joint, in N. So that codes compare, the capacity
 * of one fastener in one shear plane has the role `strength` as a whole.
 */
export interface JointResistance {
  /** With feature `moment` this checks the group under all its forces in the plane. */
  lateral(force: Term): JointVerdict;
  withdrawal(force: Term): JointVerdict;
  /** Asked when both of the above gave a verdict. */
  combined(lateral: Verdict, withdrawal: Verdict): Verdict | undefined;
  /** Every rule that applies, whether or not the job gives the distance. The kind makes `spacing` of them. */
  distances(): { readonly clause: string; readonly requirements: readonly Requirement[] };
  /** These two are asked whenever there is a lateral force; `splitting` also of `forces.shear` alone. */
  blockShear?(force: Term): JointVerdict | undefined;
  splitting?(force: Term): JointVerdict | undefined;
  slip?(): SlipModuli | undefined;
  /** The lateral capacity of the whole joint with no factor for safety or duration, for design in fire. */
  characteristicLateral?(): Term;
  /** Likewise the axial capacity. */
  characteristicWithdrawal?(): Term;
  /** With feature `moment`: the greatest shear force within the group, in the member to which a layer belongs. */
  readonly shearWithin?: (layer: Layer) => Term;
}

/** What a code supplies for joints with dowel-type fasteners. */
export interface JointRules {
  /** A joint with a feature that is not listed here never reaches `design`: it is reported as not checked. */
  readonly features: readonly JointFeature[];
  /** Any other of these fields that the job gives is listed among the assumptions as not used. */
  readonly reads: readonly (keyof FastenerData)[];
  /** Whether a row of the layout lies along the load (if left out), or along the grain of the layer with the least angle. */
  readonly rowsAlong?: 'load' | 'grain';
  /** Throws an `InputError` for a fastener or a diameter outside the code's range. */
  design(joint: Connection, context: Context): JointResistance;
}

export const joints: Subject<JointRules> = { name: 'joints with dowel-type fasteners' };
