import { requireSize } from './require-size.js';

const stride = 5;

/**
 * The last minute, to 0.01, before `fails` first holds; nothing if it does not by `limit`. Time is walked from zero in
 * strides of 5 minutes, so a simulation behind `fails` never runs much past the failure.
 */
export function timeToFailure(fails: (minutes: number) => boolean, limit: number): number | undefined {
  requireSize('limit', limit);
  if (fails(0)) return 0;
  for (let from = 0; from < limit; from += stride) {
    const to = Math.min(from + stride, limit);
    if (!fails(to)) continue;
    // In whole hundredths, so that the answer is a round number on the safe side.
    let [holds, failed] = [from * 100, Math.ceil(to * 100)];
    while (failed - holds > 1) {
      const middle = Math.floor((holds + failed) / 2);
      if (fails(middle / 100)) failed = middle;
      else holds = middle;
    }
    return holds / 100;
  }
  return undefined;
}
