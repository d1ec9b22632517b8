import { analysed, type Term, term } from '@timbercodes/calc';
import { requireCount } from '../numerics/ranges.js';
import { type Level, levelOf } from './factors.js';
import { ascending, meanOf, type Sample, totalOf } from './sample.js';

/** P(Binomial(n, p) > j) for j = 0, 1, … The terms go through logarithms, since (1 - p)^n underflows. */
function* upperTails(n: number, p: number): Generator<number> {
  let logTerm = n * Math.log1p(-p);
  let tail = 1;
  for (let j = 0; j < n; j++) {
    tail -= Math.exp(logTerm);
    yield Math.max(tail, 0);
    logTerm += Math.log(((n - j) / (j + 1)) * (p / (1 - p)));
  }
}

/** The confidence that the result of this rank, counted from the lowest of n, lies under the fractile. */
export function rankConfidence(n: number, rank: number, fractile = 0.05): number {
  requireCount('n', n, 1);
  requireCount('rank', rank, 1, n);
  let at = 0;
  for (const tail of upperTails(n, levelOf({ fractile }).fractile)) if (++at === rank) return tail;
  return 0;
}

/** The rank of the distribution-free tolerance limit among n results; 0 where n is too small for one. */
export function toleranceRank(n: number, level: Level = {}): number {
  requireCount('n', n, 1);
  const { fractile, confidence } = levelOf(level);
  let rank = 0;
  for (const tail of upperTails(n, fractile)) {
    if (tail < confidence) break;
    rank++;
  }
  return rank;
}

/** The fewest results whose lowest is a tolerance limit. */
export function fewestForLimit(level: Level): number {
  const { fractile, confidence } = levelOf(level);
  return Math.ceil(Math.log1p(-confidence) / Math.log1p(-fractile));
}

export const rankedTerm = ({ values, unit }: Sample, rank: number): Term =>
  analysed(
    `x_${rank}`,
    ascending(values)[rank - 1] as number,
    `result ${rank} of ${values.length}, counted from the lowest`,
    { unit },
  );

/** The 5-percentile, read between the two results beside a position that is counted from 1. */
export function interpolatedPercentile(sample: Sample, position: Term, unverified: boolean): Term {
  const rank = Math.floor(position.value);
  const [below, above] = [rankedTerm(sample, rank), rankedTerm(sample, rank + 1)];
  const about = { unit: sample.unit, label: 'interpolated 5-percentile', unverified };
  return term('x_05', about)`${below} + (${position} - ${rank}) * (${above} - ${below})`;
}

/** A least-squares line through the two results on each side of the 5 % point, at plotting positions i / (n + 1). */
export function smoothedPercentile({ values }: Sample): number {
  const position = (values.length + 1) / 20;
  const first = Math.floor(position) - 1;
  const four = ascending(values).slice(first - 1, first + 3);
  const slope = totalOf(four.map((value, index) => value * (index - 1.5))) / 5;
  return meanOf(four) + slope * (position - (first + 1.5));
}
