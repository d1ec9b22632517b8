import { given, type Term } from '@timbercodes/calc';
import type { Moments, Notch, Resistance } from '@timbercodes/elements/member';
import { NotChecked, type Verdict } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Batch, type ForceRow, STRIDE } from './batch.js';
import { AXIAL, type Box, boxOf, halves, MAJOR, MINOR, rowAt, SHEAR } from './box.js';
import type { Capacities, Design } from './design.js';
import type { Duration } from './durations.js';

export const CHECKS = ['tension', 'compression', 'bending', 'shear', 'combined'] as const;
export type CheckId = (typeof CHECKS)[number];

/** A row that a check reports. */
export interface Finding {
  readonly row: ForceRow;
  readonly duration: Duration;
  /** Its utilisation; see {@link severity}. */
  readonly severity: number;
}

/** The rule of one check for one class of rows. */
interface Rule {
  readonly id: CheckId;
  readonly axes: readonly number[];
  readonly verdict: (resistance: Resistance, sizes: readonly number[], notch: Notch | undefined) => Verdict;
  /** Tension relieves the compressed edge, so the least of it may govern. */
  readonly relieved?: true;
}

const [force, moment] = [{ unit: 'N' }, { unit: 'N*mm' }];
const axial = (sizes: readonly number[]): Term => given('N', sizes[AXIAL] as number, '', force);
const bent = (symbol: string, size: number | undefined): Term | undefined =>
  size ? given(symbol, size, '', moment) : undefined;
const moments = (sizes: readonly number[]): Moments => ({
  My: bent('M_y', sizes[MAJOR]),
  Mz: bent('M_z', sizes[MINOR]),
});

const ALL = [AXIAL, MAJOR, MINOR, SHEAR];
const THREE = [AXIAL, MAJOR, MINOR];
const tension: Rule = { id: 'tension', axes: [AXIAL], verdict: (piece, sizes) => piece.tension(axial(sizes)) };
const compression: Rule = {
  id: 'compression',
  axes: [AXIAL],
  verdict: (piece, sizes) => piece.compression(axial(sizes)),
};
const bending: Rule = { id: 'bending', axes: [MAJOR, MINOR], verdict: (piece, sizes) => piece.bending(moments(sizes)) };
const shear: Rule = {
  id: 'shear',
  axes: [SHEAR],
  verdict: (piece, sizes, notch) => piece.shear(given('V', sizes[SHEAR] as number, '', force), notch),
};
const tie: Rule = {
  id: 'combined',
  axes: THREE,
  relieved: true,
  verdict: (piece, sizes) => piece.tensionAndBending(axial(sizes), moments(sizes)),
};
const strut: Rule = {
  id: 'combined',
  axes: THREE,
  verdict: (piece, sizes) => piece.compressionAndBending(axial(sizes), moments(sizes)),
};

/** The utilisation, but above 1 for any verdict that fails. */
const severity = ({ utilisation: { value }, reason }: Verdict): number =>
  reason && value <= 1 ? 1 + 1e-12 * (1 + value) : value;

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

/**
 * Finds the worst row of one member for each check under one code, by branch and bound. The code's own rule is tried on
 * the greatest forces of many rows together; only if that is worse than the worst row so far are the rows halved and
 * tried again. The result is that of trying every row.
 */
export class Screen {
  readonly worst: Partial<Record<CheckId, Finding>> = {};
  /** A row for which the code could not make the check. */
  readonly undone: Partial<Record<CheckId, Finding>> = {};
  /** The first row of all. It serves a member whose forces are all zero. */
  first: Finding | undefined = undefined;
  rows = 0;
  /** Rows of more than one combination took the element's own duration. */
  sharesDuration = false;

  constructor(readonly design: Design) {}

  /** Takes note of a row as it is read. */
  count(row: ForceRow, duration: Duration): void {
    if (this.rows++ === 0) this.first = { row: { ...row }, duration, severity: 0 };
    if (duration.word !== undefined) return;
    if (duration.missing) this.design.refusal ??= new InputError([duration.fault('')]);
    this.sharesDuration ||= row.loading.combination !== this.first?.row.loading.combination;
  }

  /** Searches the member's rows of one batch, given in classes. */
  search(batch: Batch, classes: readonly (readonly number[])[], code: number, capacities: Capacities): void {
    const { design, worst, undone } = this;
    const { values } = batch;
    const leading: Partial<Record<CheckId, Trial>> = {};
    const leadingRow: Partial<Record<CheckId, number>> = {};

    const attempt = (rule: Rule, box: Box, duration: Duration, hogging: boolean): Trial => {
      let corner = box.most;
      try {
        const resistance = capacities.resistance(duration, hogging);
        let verdict = rule.verdict(resistance, corner, capacities.notch);
        let regular = !verdict.reason;
        if (rule.relieved && box.least[AXIAL] !== corner[AXIAL]) {
          const slack = corner.with(AXIAL, box.least[AXIAL] as number);
          const other = rule.verdict(resistance, slack, capacities.notch);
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
    };

    /** Of equals, the first row wins. */
    const beats = (id: CheckId, found: number, row: number): boolean => {
      const leader = leading[id];
      if (!leader) return found > (worst[id]?.severity ?? -Infinity);
      return found > leader.severity || (found === leader.severity && row < (leadingRow[id] as number));
    };

    const explore = (trial: Trial): void => {
      const { rule, box, duration, hogging } = trial;
      const { id, axes } = rule;
      const first = box.rows[0] as number;
      if (design.refusal || !beats(id, trial.bound, first)) return;
      let row = trial.bound < Infinity ? rowAt(values, box, trial.corner, axes) : undefined;
      const parts =
        row === undefined && !(Number.isNaN(trial.severity) && undone[id]) ? halves(values, box, axes) : undefined;
      if (parts) {
        const [one, other] = parts.map((part) => attempt(rule, part, duration, hogging)) as [Trial, Trial];
        for (const part of one.bound >= other.bound ? [one, other] : [other, one]) explore(part);
        return;
      }
      row ??= first;
      if (!Number.isFinite(trial.severity)) undone[id] ??= { row: batch.row(row), duration, severity: NaN };
      else if (beats(id, trial.severity, row)) [leading[id], leadingRow[id]] = [trial, row];
    };

    const trials: Trial[] = [];
    for (const rows of classes) {
      const first = rows[0] as number;
      const N = values[STRIDE * first + AXIAL] as number;
      const hogging = (values[STRIDE * first + MAJOR] as number) < 0;
      const duration = batch.loading(first).durations[code] as Duration;
      const box = boxOf(values, rows, ALL);
      const bends = box.most[MAJOR] !== 0 || box.most[MINOR] !== 0;
      if (N !== 0) trials.push(attempt(N > 0 ? tension : compression, box, duration, hogging));
      if (bends) trials.push(attempt(bending, box, duration, hogging));
      if (bends && N !== 0) trials.push(attempt(N > 0 ? tie : strut, box, duration, hogging));
      const sheared =
        box.least[SHEAR] === 0
          ? boxOf(
              values,
              rows.filter((row) => values[STRIDE * row + SHEAR] !== 0),
              ALL,
            )
          : box;
      if (sheared.rows.length > 0) trials.push(attempt(shear, sheared, duration, hogging));
    }
    for (const trial of trials.sort((a, b) => b.bound - a.bound || 0)) explore(trial);
    for (const id of CHECKS) {
      const trial = leading[id];
      if (trial)
        worst[id] = { row: batch.row(leadingRow[id] as number), duration: trial.duration, severity: trial.severity };
    }
  }
}
