import type { Role, Step } from '@timbercodes/calc';
import type { UnitSystem } from '@timbercodes/units';
import type { Exhibit } from './exhibit.js';
import type { Situation } from './verdict.js';

/** `incomplete`: nothing fails, but something that the job describes could not be checked. */
export type Status = 'pass' | 'fail' | 'incomplete';

/** A warning, an assumption or something not checked. Programs can rely on `id`. */
export interface Note {
  id: string;
  message: string;
  /** The field of the job that it concerns, such as `elements[0].bearing`. */
  path: string;
}

/** One check. Numbers are unrounded, in N, mm, MPa and N*mm. A kind may add fields of its own. */
export interface CheckResult {
  id: string;
  situation: Situation;
  part?: string;
  clause: string;
  status: 'pass' | 'fail';
  utilisation: number;
  demand?: number;
  capacity?: number;
  unit?: string;
  combination?: string;
  location?: string;
  /** The limit of the code that is broken. */
  reason?: string;
  /** Some step rests on a value that is unverified. */
  unverified?: true;
  /** The whole calculation, ending with the utilisation. */
  steps: Step[];
  [detail: string]: unknown;
}

/** A size that `size` tried, in mm, with the highest utilisation of the whole element and the check that has it. */
export interface SizeTried {
  /** As it is ordered, and as a job's `section` reads it. */
  name: string;
  b: number;
  h: number;
  utilisation: number | null;
  governing: string | null;
}

/** The section that `size` gives to an element, or to one group of its members. */
export interface SectionChoice extends SizeTried {
  group?: string;
  /** False where no size passes: this is then the largest. */
  found: boolean;
  /** The job's own section, which `sizing.keep` holds. */
  kept?: true;
  /** The next heavier sizes that pass. */
  runnersUp: SizeTried[];
  /** The next lighter size, which fails. */
  lighter?: SizeTried;
  /** The list of sizes, in words. */
  stock: string;
  /** Where `section` gives `b` alone. */
  breadth?: number;
  /** The fields of the element that take this section. */
  paths: string[];
}

/** One element under one code. A kind may add fields of its own. */
export interface ElementResult {
  id: string;
  type: string;
  title?: string;
  code: string;
  edition: string;
  /** The units in which this code's results are shown by default. */
  units: UnitSystem;
  status: Status;
  utilisation: number | null;
  /** The id of the check with the highest utilisation. */
  governing: string | null;
  checks: CheckResult[];
  notChecked: Note[];
  warnings: Note[];
  assumptions: Note[];
  /** From `size`: one ply in mm, or null where none passes. An element with groups has only `sizing`. */
  section?: { b: number; h: number } | null;
  sizing?: SectionChoice[];
  /** Only where they were asked for. */
  exhibits?: readonly Exhibit[];
  [detail: string]: unknown;
}

/** Why one check differs between two codes. The causes multiply to the ratio. */
export interface Comparison {
  id: string;
  check: string;
  situation: Situation;
  part?: string;
  baseline: string;
  code: string;
  /** This code's utilisation over the baseline's; null if either is zero or missing. */
  ratio: number | null;
  /** The governing combination of each code. */
  combination?: string;
  baselineCombination?: string;
  causes: Partial<Record<Role | 'other', number>>;
}

export interface JobResult {
  version: 1;
  generator: string;
  title?: string;
  project?: string;
  author?: string;
  date?: string;
  status: Status;
  results: ElementResult[];
  comparison?: Comparison[];
  /** Of the job as a whole: rows of a force table that match no element, and how the table was read. */
  notChecked?: Note[];
  assumptions?: Note[];
}
