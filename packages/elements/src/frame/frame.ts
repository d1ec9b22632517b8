import type { NamedMaterial, Parsed, Quantity } from '@timbercodes/profile';
import type { Combining } from '../loads/combinations.js';
import type { LoadShape, LoadSource } from '../loads/fields.js';
import type { Lengths, PieceFields, Section } from '../member/index.js';

/** Area and second moment: enough for the analysis, not for the checks. */
export interface SectionProperties {
  readonly A: Quantity;
  readonly I: Quantity;
}

export type EndJoint = 'rigid' | 'pinned' | Quantity;
export type EndSlip = 'none' | Quantity;

/** What a member may say for itself, and the frame for all its members. */
export interface BarFields extends Pick<PieceFields, 'plies' | 'plyFastening' | 'netArea'> {
  readonly material?: NamedMaterial;
  readonly section?: Section | SectionProperties;
  readonly ends?: EndJoint | readonly EndJoint[];
  readonly slip?: EndSlip | readonly EndSlip[];
  readonly lateralRestraint?: Quantity | 'continuous';
  readonly restraintEdge?: 'both' | 'top' | 'bottom';
  readonly length?: Lengths;
}

export interface MemberFields extends BarFields {
  readonly id: string;
  readonly from: string;
  readonly to: string;
}

export interface Restraints {
  readonly x?: 'fixed' | 'free' | Quantity;
  readonly y?: 'fixed' | 'free' | Quantity;
  readonly rotation?: 'fixed' | 'free' | Quantity;
}

export type SupportFields = 'pinned' | 'roller' | 'fixed' | Restraints;

export const trussShapes = ['fink', 'king-post', 'howe', 'mono'] as const;
export const trussGroups = ['top', 'bottom', 'web'] as const;
export type TrussGroup = (typeof trussGroups)[number];

/** A group's section alone, or any of a member's fields. */
type GroupFields = Parsed<BarFields, string | Readonly<Record<string, unknown>>>;

/** A standard roof truss, in place of nodes, members and supports. */
export interface Truss {
  readonly shape: (typeof trussShapes)[number];
  readonly span: Quantity;
  readonly pitch: Quantity;
  readonly joints?: 'continuous' | 'pinned' | 'rigid';
  readonly top?: GroupFields;
  readonly bottom?: GroupFields;
  readonly web?: GroupFields;
}

export interface FrameLoadFields extends LoadSource, LoadShape {
  readonly member?: string | readonly string[];
  readonly node?: string;
  readonly direction?: 'down' | 'right' | 'normal';
  readonly per?: 'slope' | 'plan';
  readonly Fx?: Quantity;
  readonly Fy?: Quantity;
  readonly M?: Quantity;
}

/** A plane frame or truss under unfactored loads. */
export interface Frame
  extends BarFields, Combining, Pick<PieceFields, 'loadSharing' | 'spacing' | 'temperature' | 'green'> {
  readonly service?: string;
  readonly truss?: Truss;
  readonly nodes?: Readonly<Record<string, { readonly x: Quantity; readonly y: Quantity }>>;
  readonly members?: readonly MemberFields[];
  readonly supports?: Readonly<Record<string, SupportFields>>;
  readonly loads: readonly FrameLoadFields[];
  readonly selfWeight?: boolean;
  readonly shearDeformation?: boolean;
  readonly buckling?: boolean;
  readonly camber?: Quantity;
  readonly bearingLength?: Quantity;
  readonly designedSeparately?: readonly ('joints' | 'bracing')[];
}
