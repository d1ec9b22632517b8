import type { Term } from '@timbercodes/calc';

export type MaterialKind = 'solid' | 'hardwood' | 'glulam' | 'lvl';

/** What a material's numbers mean: EN characteristic values, NDS reference design values, and so on. */
export type BasisName = 'en' | 'nds' | 'as1720' | 'cib' | (string & {});

/** Strengths and moduli in MPa, densities in kg/m³, on one basis. On the NDS basis `E05` is Emin. */
export interface MaterialValues {
  readonly fm?: number;
  readonly ft0?: number;
  readonly ft90?: number;
  readonly fc0?: number;
  readonly fc90?: number;
  readonly fv?: number;
  readonly E?: number;
  readonly E05?: number;
  readonly E90?: number;
  readonly G?: number;
  readonly G05?: number;
  readonly density?: number;
  readonly densityMean?: number;
  readonly specificGravity?: number;
  readonly depthExponent?: number;
}

export type Property = keyof MaterialValues;

/** The user's own values: only those that the checks need. */
export interface OwnMaterial extends MaterialValues {
  readonly name?: string;
  /** `solid` if left out. */
  readonly kind?: MaterialKind;
  /** The basis of the code in force if left out. */
  readonly basis?: BasisName;
}

/** One row of a catalogue. A catalogue may extend it with what its code alone reads. */
export interface Grade extends MaterialValues {
  readonly name: string;
  readonly kind: MaterialKind;
  /** Tells the rows of the built-in catalogues apart, for their type guards. */
  readonly family?: string;
  /** Values that rest on memory. */
  readonly unverified?: readonly Property[];
  /** The table and row as the sheet cites them, where the catalogue's title and the name do not say enough. */
  readonly source?: string;
  /** Steps to show in place of a plain look-up, such as an interpolation between rows. */
  readonly terms?: Readonly<Partial<Record<Property, Term>>>;
  /** The row is that of the real section, so that a change of basis applies no size factor on either side. */
  readonly sizeAdjusted?: boolean;
  /** The row's own factors to the reference size of a change of basis, in place of the usual ones of its basis. */
  readonly sizeFactors?: Readonly<Partial<Record<'fm' | 'ft0' | 'fc0', number>>>;
  /** A sentence on what is lost when this grade is carried to another basis. */
  readonly lostInCarrying?: string;
}

/** Breadth and depth of one piece in mm, for catalogues whose rows go by size. */
export interface Size {
  readonly b: number;
  readonly h: number;
}

/** A table of grades on one basis. A user's own is plain data: `{ title, basis, grades }`. */
export interface Catalogue<Row extends Grade = Grade> {
  /** The publication and table, as the sheet cites it. */
  readonly title: string;
  readonly basis: BasisName;
  /** Editions on one basis exclude each other: a code on that basis reads only the first that is handed in. */
  readonly edition?: string;
  readonly grades: readonly Row[];
  /**
   * In place of the plain search by name: other spellings, and rows that go by size. Returns nothing for a name that
   * it does not know, and throws an `InputError` for a known name that has no row for the size.
   */
  find?(name: string, size: Size | undefined): Row | undefined;
}

/** A material as the code in force reads it. */
export interface Material {
  readonly name: string;
  readonly kind: MaterialKind;
  /** The basis of {@link values}: that of the code in force. */
  readonly basis: BasisName;
  /** `carried`: brought from another basis, for comparison and not for design. */
  readonly origin: 'catalogue' | 'own' | 'carried';
  /** The row, for a grade from a catalogue on this basis. Each catalogue's subpath exports a type guard for its rows. */
  readonly grade?: Grade;
  /** Each under its basis's symbol (`f_m_k`, `F_b`), with its source; strengths and moduli have the role `strength`. */
  readonly values: Readonly<Partial<Record<Property, Term>>>;
  /** Carried from the row of the real section: the code in force applies no size factor of its own. */
  readonly sizeAdjusted?: boolean;
  /** What the engineer should doubt about these values. */
  readonly warnings: readonly { readonly id: string; readonly message: string }[];
}
