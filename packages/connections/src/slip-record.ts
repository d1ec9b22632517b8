// The loading procedure of CIB-W18 paper 11-7-1 (1979), which became ISO 6891 and EN 26891. N and mm.
import { InputError } from '@timbercodes/units';
import { type JointSlips, jointSlips, type SlipReadings } from './joint-slips.js';

/** One point of a test, in the order of time. */
export interface LoadSlip {
  readonly load: number;
  readonly slip: number;
}

/** What one test gives, for the whole specimen. */
export interface JointTest extends JointSlips {
  /** The greatest load at or before 15 mm of slip. */
  readonly Fmax: number;
  readonly readings: SlipReadings;
  /** `Fmax` is more than 20 % from the estimate. If the mean of the tests is too, read them again with a new one. */
  readonly estimateIsOff: boolean;
}

const slipLimit = 15;
/** A load this near a level of the procedure, as a share of the estimate, is held at that level. */
const holdBand = 0.01;

/** The slip where the load first rises to `load`. */
function slipAt(branch: readonly LoadSlip[], load: number): number | undefined {
  const index = branch.findIndex((point) => point.load >= load);
  const [before, after] = [branch[index - 1], branch[index]];
  if (!after || !before) return after?.load === load ? after.slip : undefined;
  return before.slip + ((after.slip - before.slip) * (load - before.load)) / (after.load - before.load);
}

/** The record up to the slip limit, ending on it. */
function withinLimit(record: readonly LoadSlip[]): readonly LoadSlip[] {
  const index = record.findIndex(({ slip }) => slip > slipLimit);
  const [before, after] = [record[index - 1], record[index]];
  if (!after) return record;
  if (!before) return [];
  const load = before.load + ((after.load - before.load) * (slipLimit - before.slip)) / (after.slip - before.slip);
  return [...record.slice(0, index), { load, slip: slipLimit }];
}

/** The first and last points of the holds at the top and at the bottom of the first cycle, if the record has one. */
function firstCycle(record: readonly LoadSlip[], peak: number, Fest: number) {
  let top = 0;
  const falling = record.slice(0, peak).findIndex(({ load }) => (top = Math.max(top, load)) - load > 0.15 * Fest);
  if (falling < 0) return undefined;
  const rising = record.findIndex(({ load }, index) => index > falling && load >= top);
  const bottom = record.slice(falling, rising).reduce((least, { load }) => Math.min(least, load), top);

  // Points of a ramp lie in the band too, so a hold runs between those that are level with its middle.
  function hold(from: number, to: number, level: number): { start: number; end: number } {
    const near = (to: number, band: number) => (index: number) =>
      Math.abs((record[index] as LoadSlip).load - to) <= band * Fest;
    const inBand = Array.from({ length: to - from }, (_, index) => from + index).filter(near(level, holdBand));
    const middle = (record[inBand[inBand.length >> 1] as number] as LoadSlip).load;
    const held = inBand.filter(near(middle, holdBand / 5));
    return { start: held[0] as number, end: held.at(-1) as number };
  }
  return { top, bottom, upper: hold(0, falling, top), lower: hold(falling, rising, bottom) };
}

/**
 * The greatest load, the slips and the slip moduli of a joint from its record and the estimated greatest load `Fest`.
 * Where the record has no cycle from 0.4 to 0.1 `Fest`, the elastic slip and the modified slips at 0.6 and 0.8 are absent.
 */
export function readJointTest(whole: readonly LoadSlip[], Fest: number): JointTest {
  if (!(Fest > 0 && Fest < Infinity))
    throw new InputError('Fest', `Found ${Fest}; give the estimated greatest load in N.`);
  const bad = whole.findIndex((point) => !Number.isFinite(point?.load) || !Number.isFinite(point?.slip));
  if (bad >= 0) throw new InputError(`record[${bad}]`, 'Each point needs a load in N and a slip in mm, as numbers.');

  const record = withinLimit(whole);
  const Fmax = record.reduce((greatest, { load }) => Math.max(greatest, load), 0);
  const cycle = firstCycle(
    record,
    record.findIndex(({ load }) => load === Fmax),
    Fest,
  );
  const slipOf = (index: number): number => (record[index] as LoadSlip).slip;
  const isAt = (load: number, share: number): boolean => Math.abs(load / Fest - share) <= 2 * holdBand;
  const standard = cycle && isAt(cycle.top, 0.4) && isAt(cycle.bottom, 0.1) ? cycle : undefined;

  const v04 = standard ? slipOf(standard.upper.start) : slipAt(record, 0.4 * Fest);
  if (v04 === undefined && Fmax < 0.4 * Fest)
    throw new InputError(
      'record',
      `The load never reaches 0.4 Fest, ${0.4 * Fest} N, within ${slipLimit} mm of slip; its greatest is ${Fmax} N.`,
    );
  const v01 = slipAt(record, 0.1 * Fest);
  if (v01 === undefined || v04 === undefined)
    throw new InputError(
      'record',
      `The record starts above 0.1 Fest, ${0.1 * Fest} N; give it from the start of loading.`,
    );

  const reloading = cycle ? record.slice(cycle.lower.end) : record;
  const readings: SlipReadings = {
    v01,
    v04,
    ...(standard && {
      v14: slipOf(standard.upper.end),
      v11: slipOf(standard.lower.start),
      v21: slipOf(standard.lower.end),
    }),
    ...(cycle && { v24: slipAt(reloading, 0.4 * Fest) }),
    v06: slipAt(reloading, 0.6 * Fmax),
    v08: slipAt(reloading, 0.8 * Fmax),
  };
  return { Fmax, readings, estimateIsOff: Math.abs(Fmax - Fest) > 0.2 * Fest, ...jointSlips(readings, Fest) };
}
