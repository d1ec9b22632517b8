import { NotChecked } from '@timbercodes/profile';
import { AXIAL, type ForceRow, MAJOR, MINOR, SHEAR, STRIDE } from './batch.js';
import type { Box, MemberRows } from './box.js';
import type { Capacities, Design } from './design.js';
import type { Duration } from './durations.js';
import type { Groups } from './groups.js';
import {
  bending,
  bentStrut,
  bentTie,
  type CheckId,
  CHECKS,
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
  rows: MemberRows,
  { classes, families }: Groups,
  design: Design,
  capacities: Capacities,
  { worst, undone }: Findings,
): void {
  const { batch } = rows;
  const { values } = batch;
  const { notch, share } = capacities;

  function attempt(rule: Rule, box: Box, duration: Duration, hogging: boolean): Trial {
    let corner = box.most;
    try {
      const resistance = capacities.resistance(duration, hogging);
      let verdict = rule.verdict(resistance, share ? corner.map((size) => share * size) : corner, notch);
      let regular = !verdict.reason;
      if (rule.relieved && !design.monotonic && box.least[AXIAL] !== corner[AXIAL]) {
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
    const { first } = box;
    if (design.refusal || !beats(leader, trial.bound, first)) return;
    if (rule === shear && box.most[SHEAR] === 0) return;
    const row = trial.bound < Infinity ? rows.rowAt(box, trial.corner, rule.axes) : undefined;
    const hopeless = Number.isNaN(trial.severity) && undone[rule.id] !== undefined;
    const parts = row === undefined && !hopeless ? rows.halves(box, rule.axes) : undefined;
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
  function add(rule: Rule, box: Box): void {
    const hogging = (values[STRIDE * box.first + MAJOR] as number) < 0;
    trials[rule.id].push(attempt(rule, box, rows.durationOf(box), hogging));
  }
  const bends = ({ most }: Box): boolean => most[MAJOR] !== 0 || most[MINOR] !== 0;
  for (const box of classes) {
    const N = values[STRIDE * box.first + AXIAL] as number;
    if (N !== 0) add(N > 0 ? tension : compression, box);
    if (N !== 0 && bends(box)) add(N > 0 ? bentTie : bentStrut, box);
  }
  for (const box of families) {
    if (bends(box)) add(bending, box);
    if (box.most[SHEAR] !== 0) add(shear, box);
  }
  for (const id of CHECKS) {
    const leader: Leader = { severity: worst[id]?.severity ?? -Infinity, row: -1, duration: undefined };
    for (const trial of trials[id].sort((a, b) => (a.bound < b.bound ? 1 : a.bound > b.bound ? -1 : 0)))
      explore(trial, leader);
    if (leader.duration)
      worst[id] = { row: batch.row(leader.row), duration: leader.duration, severity: leader.severity };
  }
}
