import type { Term } from '@timbercodes/calc';
import type { Context, Subject } from '@timbercodes/profile';
import type { Piece } from '../member/index.js';
import type { Panel, PanelStrength } from './panel.js';

/** What a part of a built-up member is made of. */
export type PartMaterial = Piece | Panel;

export const isPanel = (stuff: PartMaterial): stuff is Panel => 'product' in stuff;

/** The moduli at one time and limit state. */
export interface Stage {
  /** In words; left out where the code has only one stage for strength. */
  readonly name?: string;
  /** From the mean E or G. */
  modulus(mean: Term, of: PartMaterial): Term;
  /** From the slip modulus in service of a joint between these. */
  slip(modulus: Term, one: PartMaterial, other: PartMaterial): Term;
}

/** The mean moduli as they are. */
export const meanModuli: Stage = { modulus: (mean) => mean, slip: (modulus) => modulus };

/** One panel web of an I or box beam. */
export interface ThinWeb {
  readonly panel: Panel;
  readonly clearDepth: Term;
  /** The mean depth of the two flanges. */
  readonly flangeDepth: Term;
  readonly G: Term;
  /** The moduli in bending of strips along and across the beam, where the job gives them. */
  readonly bending?: { readonly along: Term; readonly across: Term };
}

export type ColumnJoint = `${'glued' | 'nailed'} ${'packs' | 'gussets'}` | 'bolted packs';

export type BuiltUpForm = 'webbed' | 'skin' | 'jointed' | 'spaced' | 'lattice';

/** A code's rules for one built-up member. Its timber parts are checked by the rules for straight members. */
export interface BuiltUpDesign {
  clause(form: BuiltUpForm): string;
  /** Strength is checked at each; a column at the first alone. */
  readonly stages: readonly [Stage, ...Stage[]];
  /** After all creep, where the parts creep differently. Left out: the member creeps as its timber does. */
  readonly crept?: Stage;
  panelStrength(panel: Panel, which: PanelStrength, duration: string): Term;
  /** The design capacity of a connection between these, from its characteristic one. */
  connection(characteristic: Term, one: PartMaterial, other: PartMaterial, duration: string): Term;
  /** The shear force that one web carries, with buckling unless `webBuckling` deals with that. */
  webShear(web: ThinWeb, duration: string): Term;
  /** For a web that needs an analysis of its buckling: the factor from critical to design stresses. */
  webBuckling?(web: ThinWeb, duration: string): Term | undefined;
  /** The factor on the rolling shear strength of a glue line this wide. */
  glueLine?(width: Term, panel: Panel, form: 'I' | 'box' | 'inner rib' | 'edge rib'): Term;
  /** What acts of a skin's clear width between two ribs. */
  skinWidth(skin: {
    readonly panel: Panel;
    readonly grainAcross: boolean;
    readonly clear: Term;
    readonly span: Term;
    readonly compressed: boolean;
  }): Term;
  /** Why a compressed skin of this clear width is beyond the rule, if it is. */
  skinFault?(panel: Panel, grainAcross: boolean, clear: Term): string | undefined;
  /** Of a spaced column: the greatest gap over the thickness of a shaft, and the least slenderness to count for one. */
  widestGap(joint: ColumnJoint): number;
  readonly leastLocalSlenderness?: number;
  /** Whether a load of this duration takes the joints' long-term flexibility. */
  isLongTerm(duration: string): boolean;
  /** Of a lattice column: from that of its flanges if rigidly joined, their distance apart, and the lacing's mu. */
  latticeSlenderness(
    lattice: Readonly<Record<'rigid' | 'length' | 'centres' | 'mu', Term>> & { readonly glued: boolean },
  ): Term;
  /** Its rules for columns rest on memory. */
  readonly columnsUnverified?: boolean;
}

export interface BuiltUpRules {
  /** `service` is as typed. */
  design(service: string, context: Context): BuiltUpDesign;
}

export const builtUp: Subject<BuiltUpRules> = { name: 'built-up members' };
