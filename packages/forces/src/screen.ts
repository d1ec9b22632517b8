import { InputError } from '@timbercodes/units';
import type { Batch, ForceRow } from './batch.js';
import type { Design, Trials } from './design.js';
import type { Duration } from './durations.js';
import { type Finding, type Findings, search } from './search.js';

/** What the rows of one member have shown so far under one code. */
export class Screen {
  readonly normal: Findings = { worst: {}, undone: {} };
  readonly fire: Findings = { worst: {}, undone: {} };
  /** The first row of all. It serves a member whose forces are all zero. */
  first: Finding | undefined = undefined;
  rows = 0;
  /** Rows of more than one combination took the element's own duration. */
  sharesDuration = false;
  /** What the code warned of in any row, not only in those that govern. */
  warnings: Trials['warnings'] = [];

  constructor(readonly design: Design) {}

  /** Takes note of a row as it is read. */
  count(row: ForceRow, duration: Duration): void {
    if (this.rows++ === 0) this.first = { row: { ...row }, duration, severity: 0 };
    if (duration.word !== undefined || this.design.fireOnly) return;
    if (duration.missing) this.design.refusal ??= new InputError([duration.fault('')]);
    this.sharesDuration ||= row.loading.combination !== this.first?.row.loading.combination;
  }

  /** Searches the member's rows of one batch, given in classes. */
  search(
    batch: Batch,
    classes: readonly (readonly number[])[],
    code: number,
    { normal, fire, warnings }: Trials,
  ): void {
    if (normal) search({ batch, classes, code }, this.design, normal, this.normal);
    if (fire) search({ batch, classes, code }, this.design, fire, this.fire);
    const fresh = warnings.filter(({ message }) => !this.warnings.some((old) => old.message === message));
    if (fresh.length > 0) this.warnings = [...this.warnings, ...fresh];
  }
}
