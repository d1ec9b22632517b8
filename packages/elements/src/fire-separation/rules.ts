import type { Term } from '@timbercodes/calc';
import type { Context, Quantity, Subject, Verdict } from '@timbercodes/profile';

export const boardKinds = [
  'gypsum-A',
  'gypsum-H',
  'gypsum-F',
  'gypsum-R',
  'plywood',
  'particleboard',
  'fibreboard',
  'wood-panelling',
] as const;
export const boardJoints = ['backed', 'filled', 'butt', 'lap', 'tongue', 'double-tongue', 'square', 'tapered'] as const;

/** One layer of lining, in mm and kg/m³. */
export interface Board {
  readonly kind: (typeof boardKinds)[number];
  readonly t: Quantity;
  /** `backed` by a member or batten, `filled`, or else the shape of the open joint. */
  readonly joints?: (typeof boardJoints)[number];
  readonly density?: Quantity;
}

/** The space between the linings, in mm and kg/m³. */
export interface Cavity {
  readonly fill: 'rock-fibre' | 'glass-fibre' | 'void';
  /** Of the insulation, or of the void. */
  readonly depth: Quantity;
  readonly density?: Quantity;
}

/** A timber-frame wall, or a floor with the fire beneath it. Layers are listed in the order that the heat meets them. */
export interface Partition {
  readonly kind: 'wall' | 'floor';
  readonly exposed: readonly Board[];
  readonly cavity: Cavity;
  readonly unexposed: readonly Board[];
}

/** What a code supplies for walls and floors that must hold back a fire. */
export interface SeparationRules {
  /** The minutes up to which the method holds. */
  readonly longest: number;
  /** The minutes required against those for which the far side stays cool. */
  insulation(partition: Partition, time: Term, context: Context): Verdict;
}

export const separations: Subject<SeparationRules> = { name: 'the separating function in fire' };
