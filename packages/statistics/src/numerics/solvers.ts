/** Where a rising function reaches the target, by bisection. Nothing if it does not between the bounds. */
export function solveRising(f: (x: number) => number, target: number, low: number, high: number): number | undefined {
  if (!(f(low) <= target && f(high) >= target)) return undefined;
  for (let round = 0; round < 200 && high - low > 1e-12 * Math.abs(high); round++) {
    const middle = (low + high) / 2;
    if (f(middle) < target) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Simpson's rule over an even number of intervals. */
export function integrate(f: (x: number) => number, from: number, to: number, intervals = 2000): number {
  const step = (to - from) / intervals;
  let total = f(from) + f(to);
  for (let index = 1; index < intervals; index++) total += (index % 2 ? 4 : 2) * f(from + index * step);
  return (total * step) / 3;
}
