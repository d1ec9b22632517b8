import { InputError } from '@timbercodes/units';
import type { Box, MemberRows } from './box.js';
import type { Design, Trials } from './design.js';
import type { Groups } from './groups.js';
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

  /** Takes note of the member's rows of one batch, given in classes. */
  count(work: MemberRows, classes: readonly Box[]): void {
    const earliest = classes[0] as Box;
    this.first ??= { row: work.batch.row(earliest.first), duration: work.durationOf(earliest), severity: 0 };
    for (const box of classes) {
      this.rows += box.to - box.from;
      const duration = work.durationOf(box);
      if (duration.word !== undefined || this.design.fireOnly) continue;
      if (duration.missing) this.design.refusal ??= new InputError([duration.fault('')]);
      this.sharesDuration ||= work.differs(box, this.first.row.loading.combination);
    }
  }

  search(work: MemberRows, groups: Groups, { normal, fire, warnings }: Trials): void {
    if (normal) search(work, groups, this.design, normal, this.normal);
    if (fire) search(work, groups, this.design, fire, this.fire);
    const fresh = warnings.filter(({ message }) => !this.warnings.some((old) => old.message === message));
    if (fresh.length > 0) this.warnings = [...this.warnings, ...fresh];
  }
}
