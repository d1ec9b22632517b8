/** What holds a node: a stiffness in N/mm or N*mm/rad, `Infinity` for fixed. A direction left out is free. */
export interface Support {
  readonly x?: number;
  readonly y?: number;
  readonly rotation?: number;
}

/** A point of a plane frame, in mm: x to the right, y up. */
export interface FrameNode {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly support?: Support;
}

/** A straight prismatic member. Its local x runs `from` → `to`, and its local y lies 90° anticlockwise of that. */
export interface FrameMember {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly EA: number;
  readonly EI: number;
  /** G times the shear area (5/6 A for a rectangle). Left out: no shear deformation. */
  readonly GAs?: number;
  /** Rotational stiffness of each end's joint, in N*mm/rad: 0 is a hinge, `Infinity` (the default) is rigid. */
  readonly ends?: readonly [from: number, to: number];
  /** Axial stiffness of each end's joint, in N/mm; `Infinity` by default. */
  readonly slip?: readonly [from: number, to: number];
}

export interface Frame {
  readonly nodes: readonly FrameNode[];
  readonly members: readonly FrameMember[];
}

/** The way in which a positive load acts. `normal` is towards local -y, `axial` towards local +x. */
export type Direction = 'down' | 'right' | 'normal' | 'axial';

/** A force in N, `at` mm along the member; `down` by default. */
export interface PointLoad {
  readonly point: number;
  readonly at: number;
  readonly direction?: Direction;
}

/** N per mm of the member's own length, uniform or varying linearly; over the whole length and `down` by default. */
export interface LineLoad {
  readonly intensity: number | readonly [from: number, to: number];
  readonly from?: number;
  readonly to?: number;
  readonly direction?: Direction;
}

/** Forces along x and y, and an anticlockwise moment. */
export interface NodeForces {
  readonly Fx: number;
  readonly Fy: number;
  readonly M: number;
}

export type FrameLoad =
  ({ readonly node: string } & Partial<NodeForces>) | ({ readonly member: string } & (PointLoad | LineLoad));

/** A point load within this many mm of a member's end acts on the node. */
export const endTolerance = 0.01;

/** The intensity of a line load at its start and at its end. */
export const intensitiesOf = ({ intensity }: LineLoad): readonly [number, number] =>
  typeof intensity === 'number' ? [intensity, intensity] : intensity;
