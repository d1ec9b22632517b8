// The `fire` field of a member, beam, column or joint, as read: lengths in mm, times in minutes, densities in kg/m³.
import type { Face } from '@timbercodes/fire';
import type { Quantity } from '@timbercodes/profile';

export const claddingKinds = [
  'gypsum-A',
  'gypsum-H',
  'gypsum-F',
  'gypsum-X',
  'wood-panel',
  'plywood',
  'rock-fibre',
] as const;

/** What covers a face. */
export interface Cladding {
  readonly kind: (typeof claddingKinds)[number];
  /** Of the only or the outer layer, and of a second layer of the same kind beneath it. */
  readonly t: Quantity;
  readonly inner?: Quantity;
  /** `open`: gaps of more than 2 mm between gypsum boards. */
  readonly joints?: 'filled' | 'open';
  /** When it falls off, from tests. */
  readonly failure?: Quantity;
  readonly density?: Quantity;
  /** Of its nails or screws. */
  readonly fixingLength?: Quantity;
}

/** A compartment whose fire burns out. */
export interface Compartment {
  /** In m^0.5. */
  readonly openingFactor: number;
  /** Of the linings, in J/(m²·s^0.5·K). */
  readonly thermalAbsorptivity: number;
  /** In MJ per m² of the whole enclosure. */
  readonly fireLoad: Quantity;
}

/** The timber-frame wall or floor in which a stud or joist stands. Its `bottom` edge faces the fire. */
export interface Assembly {
  readonly kind: 'wall' | 'floor';
  readonly cavity: 'rock-fibre' | 'glass-fibre' | 'void';
  /** A wall with fire on both sides. */
  readonly bothSides?: boolean;
  /** A joint of the only or outer board lies over the member. */
  readonly jointOverMember?: boolean;
  /** The thickness of the steel channels to which the boards are fixed. */
  readonly channel?: Quantity;
}

/** The fire that a member must outlast. */
export interface Fire {
  readonly time: Quantity;
  /** 4: all round. 3: all but the top. 2: left and right. 1: the bottom of a slab or deck. */
  readonly sides?: number;
  /** On every heated face. */
  readonly protection?: Cladding;
  /** In place of `sides` and `protection`: each heated face, bare or with its cladding. */
  readonly faces?: Readonly<Partial<Record<Face, 'bare' | Cladding>>>;
  readonly method?: 'reduced-section' | 'reduced-properties' | 'advanced';
  /** In mm/min, in place of the code's. */
  readonly charRate?: Quantity;
  /** In place of the standard fire. */
  readonly parametric?: Compartment;
  readonly assembly?: Assembly;
  /** The edges of the planks of a deck. */
  readonly decking?: 'tongued' | 'butted';
  /** The thickness of laminations that fall off as the char reaches their glue lines. */
  readonly lamination?: Quantity;
  /** Of a `member`: its forces are those of the cold design, and this share of them acts in the fire. */
  readonly loadRatio?: number;
}

/** The fire that a joint must outlast. */
export interface JointFire {
  readonly time: Quantity;
  /** `simplified` rates a joint that passes its cold design; the forces are then cold forces. */
  readonly method?: 'reduced-load' | 'simplified';
  /** Over the whole joint. */
  readonly protection?: Cladding;
  /** For `simplified`: what the side members have beyond the cold design, in thickness, width, end and edge distance. */
  readonly extraTimber?: Quantity;
  /** Of screws under axial load: the least timber between a screw and the fire at its side. */
  readonly cover?: Quantity;
  /** The same at right angles to `cover`; taken as equal to it if left out. */
  readonly crossCover?: Quantity;
  /** The forces are those of the cold design, and this share of them acts in the fire. */
  readonly loadRatio?: number;
}
