// A joint as the rules of a code see it. Terms are in N, mm and rad, with their sources; what the job leaves out is absent.
import type { Term } from '@timbercodes/calc';
import type { Position } from '@timbercodes/connections';
import type { MaterialKind, OwnMaterial } from '@timbercodes/materials';

/** The job's `coach-screw` arrives as `lag-screw`. */
export type FastenerKind = 'nail' | 'staple' | 'screw' | 'lag-screw' | 'bolt' | 'dowel';

/** What only some codes read of a fastener. A trade name fills in what its table holds. */
export interface FastenerData {
  /** Diameter at the root of the thread, and the effective diameter in shear. */
  readonly d1?: Term;
  readonly dEffective?: Term;
  /** Tensile strength, yield strength in tension (only from a `grade`), and yield strength in bending. */
  readonly fu?: Term;
  readonly fy?: Term;
  readonly fyb?: Term;
  /** Threaded length in the last layer, and in the first. */
  readonly thread?: Term;
  readonly threadHead?: Term;
  /** Diameters of the head and of the washers. */
  readonly head?: Term;
  readonly washer?: Term;
  /** Between a staple's crown and the grain. */
  readonly crownAngle?: Term;
  readonly stainless?: boolean;
  readonly hardened?: boolean;
  /** The maker's values: yield moment; withdrawal and pull-through parameters and their density; tensile and axial capacity. */
  readonly My?: Term;
  readonly fax?: Term;
  readonly fhead?: Term;
  readonly densityRef?: Term;
  readonly ftens?: Term;
  readonly Fax?: Term;
  /** The maker's capacity against buckling in the timber. */
  readonly Fbuckling?: Term;
}

export interface Fastener extends FastenerData {
  readonly kind: FastenerKind;
  /** The trade size, where the job gives one. */
  readonly size?: string;
  /** Nominal (outer) diameter; of one leg of a staple. */
  readonly d: Term;
  /** Of a nail; `smooth` if absent. */
  readonly shank?: 'smooth' | 'square' | 'ringed';
  /** Feature `inclined`: the angles of a screw's axis to the grain and to the shear plane, where not right angles. */
  readonly axisAngle?: Term;
  readonly inclination?: Term;
  /** The inclined screws stand in crossed pairs. */
  readonly crossed?: boolean;
}

export type PanelKind = 'plywood' | 'osb' | 'particleboard' | 'hardboard';

/** Own values of a layer, which may also be a panel. */
export interface OwnLayerMaterial extends Omit<OwnMaterial, 'kind'> {
  readonly kind?: MaterialKind | PanelKind;
}

interface LayerBase {
  /** From 0 at the head. */
  readonly index: number;
  /** `layers[0]`, for remarks and errors. */
  readonly path: string;
  /** Thickness; in the last layer of a pointed fastener, the penetration. */
  readonly t: Term;
  /** Between load and grain, folded into 0 to π/2. Zero for all but timber. */
  readonly angle: Term;
  /** The same as typed: anticlockwise from the grain to the lateral force. */
  readonly direction: number;
  /** Depth (width) of the member, and the distance from its loaded edge to the farthest fastener; he < h. */
  readonly h?: Term;
  readonly he?: Term;
  /** To a loaded and an unloaded end, and to a loaded and an unloaded edge: the layer's own, else the layout's. */
  readonly a3t?: Term;
  readonly a3c?: Term;
  readonly a4t?: Term;
  readonly a4c?: Term;
}

/** The rules resolve `material`, most often by `context.material`, since a name such as `JD4` is known to one code only. */
export interface TimberLayer extends LayerBase {
  readonly substance: 'timber';
  readonly material: string | OwnMaterial;
}

/** Feature `panel`. From `material: osb`, or from own values with that `kind`. */
export interface PanelLayer extends LayerBase {
  readonly substance: 'panel';
  readonly panel: PanelKind;
  readonly values: Omit<OwnMaterial, 'kind'>;
}

/** `material: steel`, or (feature `concrete`) `material: concrete`. */
export interface HardLayer extends LayerBase {
  readonly substance: 'steel' | 'concrete';
}

export type Layer = TimberLayer | PanelLayer | HardLayer;

export interface Layout {
  /** 1 and 1 without a layout. With feature `free-layout` they mean nothing: read `count` and `positions`. */
  readonly rows: Term;
  readonly perRow: Term;
  readonly count: Term;
  /** Spacing in a row and between rows. Absent where there is nothing to space, or the job does not say. */
  readonly a1?: Term;
  readonly a2?: Term;
  readonly staggered: boolean;
  /** Whether the job says anything of a layout. */
  readonly described: boolean;
  /** Diameter of the holes. */
  readonly hole?: Term;
  readonly pattern: 'grid' | 'circle' | 'points';
  /** From the centroid, x along the rows. Absent only for a grid that lacks a spacing. */
  readonly positions?: readonly Position[];
}

/** Feature `connector`: one on each bolt in each shear plane. */
export interface Connector {
  readonly kind: 'split-ring' | 'shear-plate' | 'toothed-plate';
  /** Of a toothed plate: its type in EN 912, `C1` to `C11`. */
  readonly type?: string;
  /** Diameter, and the depth embedded in one member. */
  readonly dc: Term;
  readonly he: Term;
}

/** Design forces on the whole joint. */
export interface JointForces {
  /** Never negative unless there is a moment. */
  readonly lateral?: Term;
  /** Pulls the fasteners out; absent unless positive. */
  readonly axial?: Term;
  /** The greater shear force in the member beside the joint, for splitting. */
  readonly shear?: Term;
  /** Feature `moment`: about the centroid, anticlockwise; and a force a quarter turn anticlockwise of `lateral`. */
  readonly moment?: Term;
  readonly transverse?: Term;
  /** Feature `reversal`: the greatest lateral force the other way. */
  readonly reversed?: Term;
}

export interface Connection {
  readonly fastener: Fastener;
  /** From the head. Two or three, or more with feature `multiple-shear`. No two hard layers touch; one at least is timber or a panel. */
  readonly layers: readonly Layer[];
  readonly first: Layer;
  readonly last: Layer;
  /** Shear planes of one fastener. */
  readonly planes: Term;
  readonly layout: Layout;
  readonly connector?: Connector;
  readonly forces: JointForces;
  /** As typed. The code reads them, and refuses what it does not know. */
  readonly service: string;
  readonly duration: string | undefined;
  /** Sustained, in °C. */
  readonly temperature?: number;
  readonly predrilled?: boolean;
  readonly closeFit?: boolean;
  readonly endGrain?: boolean;
  readonly green?: boolean;
}
