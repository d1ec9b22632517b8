import { NotChecked } from '@timbercodes/profile';
import { type Batch, type ForceRow, STRIDE } from './batch.js';
import { AXIAL, type Box, boxOf, halves, MAJOR, MINOR, rowAt, SHEAR } from './box.js';
import type { Capacities, Design } from './design.js';
import type { Duration } from './durations.js';
import {
  bending,
  bentStrut,
  bentTie,
  type CheckId,
  compression,
  type Rule,
  severity,
  shear,
  tension,
} from './rules.js';

/** A row that a check reports. */
export interface Finding {
  readonly row: ForceRow;
  readonly duration: Duration;
  readonly severity: number;
}

export interface Findings {
  readonly worst: Partial<Record<CheckId, Finding>>;
  /** A row for which the code could not make the check. */
  readonly undone: Partial<Record<CheckId, Finding>>;
}

/** One member's rows in a batch, in classes to which the same rules apply under this code. */
interface MemberRows {
  readonly batch: Batch;
  readonly classes: readonly (readonly number[])[];
  readonly code: number;
}

/** A box of rows under a rule, with the verdict on its worst corner. */
interface Trial {
  readonly rule: Rule;
  readonly box: Box;
  readonly duration: Duration;
  readonly hogging: boolean;
  readonly corner: readonly number[];
  /** NaN where the code gives none. */
  readonly severity: number;
  /** No row of the box is worse. Past a limit of the code a smaller force can read worse, so there is no bound then. */
  readonly bound: number;
}

/** The worst row so far of one check. */
interface Leader {
  severity: number;
  /** In the batch; -1 for one of an earlier batch, or none. */
  row: number;
  duration: Duration | undefined;
}

/** Of equals, the first row wins. */
const beats = (leader: Leader, found: number, row: number): boolean =>
  found > leader.severity || (found === leader.severity && row < leader.row);

/**
 * Finds the worst row for each check by branch and bound. The code's own rule is tried on the greatest forces of many
 * rows together; only if that is worse than the worst row so far are the rows halved and tried again. The result is
 * that of trying every row.
 */
export function search(
  { batch, classes, code }: MemberRows,
  design: Design,
  capacities: Capacities,
  { worst, undone }: Findings,
): void {
  const { values } = batch;
  const { notch, share } = capacities;

  function attempt(rule: Rule, box: Box, duration: Duration, hogging: boolean): Trial {
    let corner = box.most;
    try {
      const resistance = capacities.resistance(duration, hogging);
      let verdict = rule.verdict(resistance, share ? corner.map((size) => share * size) : corner, notch);
      let regular = !verdict.reason;
      if (rule.relieved && box.least[AXIAL] !== corner[AXIAL]) {
        const slack = corner.with(AXIAL, box.least[AXIAL] as number);
        const other = rule.verdict(resistance, share ? slack.map((size) => share * size) : slack, notch);
        regular &&= !other.reason;
        if (!(severity(other) <= severity(verdict))) [corner, verdict] = [slack, other];
      }
      const found = severity(verdict);
      return {
        rule,
        box,
        duration,
        hogging,
        corner,
        severity: found,
        bound: regular && found < Infinity ? found : Infinity,
      };
    } catch (error) {
      if (!(error instanceof NotChecked)) design.refuse(error, duration);
      return { rule, box, duration, hogging, corner, severity: NaN, bound: Infinity };
    }
  }

  function explore(trial: Trial, leader: Leader): void {
    const { rule, box, duration, hogging } = trial;
    const first = box.rows[0] as number;
    if (design.refusal || !beats(leader, trial.bound, first)) return;
    const row = trial.bound < Infinity ? rowAt(values, box, trial.corner, rule.axes) : undefined;
    const hopeless = Number.isNaN(trial.severity) && undone[rule.id] !== undefined;
    const parts = row === undefined && !hopeless ? halves(values, box, rule.axes) : undefined;
    if (parts) {
      const upper = attempt(rule, parts[0], duration, hogging);
      const lower = attempt(rule, parts[1], duration, hogging);
      explore(upper.bound >= lower.bound ? upper : lower, leader);
      explore(upper.bound >= lower.bound ? lower : upper, leader);
    } else if (!Number.isFinite(trial.severity)) undone[rule.id] ??= { row: batch.row(first), duration, severity: NaN };
    else if (beats(leader, trial.severity, row ?? first))
      Object.assign(leader, { severity: trial.severity, row: row ?? first, duration });
  }

  const trials: Record<CheckId, Trial[]> = { tension: [], compression: [], bending: [], shear: [], combined: [] };
  for (const rows of classes) {
    const first = rows[0] as number;
    const N = values[STRIDE * first + AXIAL] as number;
    const hogging = (values[STRIDE * first + MAJOR] as number) < 0;
    const duration = batch.loading(first).durations[code] as Duration;
    const add = (rule: Rule, box: Box): unknown => trials[rule.id].push(attempt(rule, box, duration, hogging));
    const box = boxOf(values, rows);
    const bends = box.most[MAJOR] !== 0 || box.most[MINOR] !== 0;
    if (N !== 0) add(N > 0 ? tension : compression, box);
    if (bends) add(bending, box);
    if (bends && N !== 0) add(N > 0 ? bentTie : bentStrut, box);
    if (box.least[SHEAR] !== 0) add(shear, box);
    else if (box.most[SHEAR] !== 0)
      add(
        shear,
        boxOf(
          values,
          rows.filter((row) => values[STRIDE * row + SHEAR] !== 0),
        ),
      );
  }
  for (const id of Object.keys(trials) as CheckId[]) {
    const leader: Leader = { severity: worst[id]?.severity ?? -Infinity, row: -1, duration: undefined };
    for (const trial of trials[id].sort((a, b) => (a.bound < b.bound ? 1 : a.bound > b.bound ? -1 : 0)))
      explore(trial, leader);
    if (leader.duration)
      worst[id] = { row: batch.row(leader.row), duration: leader.duration, severity: leader.severity };
  }
}
