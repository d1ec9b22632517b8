import type { Step } from '@timbercodes/calc';
import type { Exhibit } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';

/** A part of a report that is no check of a job: a span table, a sweep, a characteristic value. */
export type Block =
  | Exhibit
  | { readonly type: 'heading' | 'paragraph'; readonly text: string }
  | { readonly type: 'list'; readonly title: string; readonly items: readonly string[] }
  | { readonly type: 'steps'; readonly title: string; readonly steps: readonly Step[] };

export interface Document {
  readonly title: string;
  readonly blocks: readonly Block[];
  /** `si` if left out. */
  readonly units?: UnitSystem;
}
