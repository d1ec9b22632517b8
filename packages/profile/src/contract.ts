import type { Term } from '@timbercodes/calc';
import type { BasisName, Catalogue, Material, OwnMaterial, Size } from '@timbercodes/materials';
import type { UnitSystem } from '@timbercodes/units';
import type { Exhibit } from './exhibit.js';
import type { Field, Shape } from './field.js';
import type { Outcome } from './verdict.js';

/** A subject on which a code may have rules: members, load combinations, joints. `Rules` is what the code must supply. */
export interface Subject<Rules> {
  /** In words, for "this code has no rules for …". */
  readonly name: string;
  /** Never present: it only carries the type. */
  readonly rules?: Rules;
}

/** Options that one code alone knows. Two sets of a code that share an option give it the same field. */
export interface OptionSet<Options> {
  readonly fields: Shape<Options>;
  /** For an option that is a map by name (of criteria, say): the names that this code reads. */
  readonly keys?: Readonly<Record<string, readonly string[]>>;
}

/** A code's rules on one subject, with the options and factor overrides that they read. Made by `cover`. */
export interface Coverage {
  readonly subject: Subject<unknown>;
  readonly rules: unknown;
  readonly options?: readonly OptionSet<object>[];
  readonly factors?: readonly string[];
}

/** One edition of a design code. */
export interface CodeProfile {
  /** Means this edition for good: `ec5`, `ec5:uk`. A per-code key that is the part before the colon serves it too. */
  readonly id: string;
  /** Other ids of the same profile. */
  readonly aliases?: readonly string[];
  readonly name: string;
  readonly edition: string;
  /** The units in which its results are shown by default. */
  readonly units: UnitSystem;
  /** The basis on which it reads material values. */
  readonly basis: BasisName;
  readonly catalogues: readonly Catalogue[];
  /** A warning on every result, for a code that is no longer used for design. */
  readonly caution?: string;
  readonly coverage: readonly Coverage[];
}

/** What a kind of element found under one code. */
export interface Evaluation {
  readonly checks: readonly Outcome[];
  /** Further fields of the element's result, as plain data in N and mm: reactions, modes, an analysis. */
  readonly details?: () => Readonly<Record<string, unknown>>;
  /** Drawings, plots and tables for the sheet. */
  readonly exhibits?: () => readonly Exhibit[];
}

/** Members of an element that share one section, which `size` chooses. */
export interface SectionGroup {
  /** As the sheet and `sizing.groups` call it. Left out where the element has one section. */
  readonly name?: string;
  /** The fields into which the section is written: `section`, or `members[3].section` for each member. */
  readonly paths: readonly string[];
  /** The group's `material` and `section` as the job writes them. The section may be missing, or give `b` alone. */
  readonly material: unknown;
  readonly section: unknown;
  /** The `part` of each check that is the group's own. A check of no group, such as a deflection, rests on them all. */
  readonly parts?: readonly string[];
  /** Of all its members together, in mm, for choosing where timber is best added. Equal if left out. */
  readonly length?: number;
}

/** A `type` of element: its fields, and the way from them to the checks, through the rules that it asks of a code. */
export interface ElementKind<Element = unknown> {
  readonly type: string;
  /** One line for `timber init` and the reference. */
  readonly description: string;
  /** All its fields but `id`, `type`, `title`, `options` and `factors`. A function, so that only kinds in use are built. */
  readonly fields: () => Field<Element>;
  /** Keys, at any depth, whose value may be a map by code. `material`, `section`, `service`, `duration`, `forces` and `length` always may. */
  readonly byCode?: readonly string[];
  /** Fields of this element that mean something else in each code. `compare` warns when one value serves several. */
  ambiguous?(element: Element): readonly { readonly path: string; readonly message: string }[];
  evaluate(element: Element, context: Context): Evaluation;
  /**
   * The sections that `size` may choose; `oneSection` for most kinds. `fields` are as written, for one code, and not
   * yet validated. The element is read and evaluated afresh for every trial.
   */
  sections?(fields: Readonly<Record<string, unknown>>): readonly SectionGroup[];
  /** The same element with this longest span in mm, for a span table. Its fields include `spans` and `spacing`. */
  withSpan?(element: Element, span: number): Element;
  /** Asks the code about one word of an element that is refused anyway, so that all faults are reported at once. */
  probe?(key: string, word: string, context: Context): void;
}

/** One element under one code: what kinds and rules may ask for, and where they leave their remarks. Paths are within the element. */
export interface Context {
  readonly profile: CodeProfile;

  /** The code's rules on a subject. Throws `NotChecked` if it has none. */
  rules<Rules>(subject: Subject<Rules>): Rules;
  covers(subject: Subject<unknown>): boolean;

  /** The element's options for this code, validated. */
  options<Options>(set: OptionSet<Options>): Options;

  /** The engineer's override of a named factor under the symbol and role of `computed`, else `computed`. */
  factor(name: string, computed: Term): Term;
  /** Whether `factors` overrides this name, for a factor that could not be computed otherwise. */
  overrides(name: string): boolean;

  /** A grade or own values on this code's basis, from any catalogue that is loaded. Its warnings are recorded. */
  material(named: string | OwnMaterial, size: Size | undefined, path?: string): Material;

  /** Another element of the job under the same code. Refuses an unknown id and a cycle. */
  element(id: string, path: string): Evaluation;

  /** What the engineer must act on or doubt. An ordinary, complete job has none. */
  warn(id: string, message: string, path?: string): void;
  /** A default that was taken, or something that the job does not describe. */
  assume(id: string, message: string, path?: string): void;
  /** Something that the job describes and that was not checked. The element is then `incomplete`. */
  skip(id: string, message: string, path?: string): void;
  /** Runs one check. If it throws `NotChecked`, that is recorded under this id and the other checks go on. */
  attempt<T>(id: string, check: () => T): T | undefined;

  /** For long work: the share done, from 0 to 1. */
  progress(task: string, done: number): void;
}

/** Thrown by a rule that cannot be applied to valid input. For input that is wrong, throw an `InputError`. */
export class NotChecked extends Error {
  override readonly name: string = 'NotChecked';

  constructor(
    message: string,
    readonly path: string = '',
  ) {
    super(message);
  }
}

/** Pairs a subject with a code's rules on it. */
export function cover<Rules>(
  subject: Subject<Rules>,
  rules: NoInfer<Rules>,
  reads: Pick<Coverage, 'options' | 'factors'> = {},
): Coverage {
  return { subject, rules, ...reads };
}
