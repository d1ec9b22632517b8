/** Coefficients, the constant first. */
export type Polynomial = readonly number[];

export function valueAt(polynomial: Polynomial, t: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * t + (polynomial[power] as number);
  return value;
}

export const derivative = (polynomial: Polynomial): Polynomial =>
  polynomial.slice(1).map((coefficient, index) => coefficient * (index + 1));

export const antiderivative = (polynomial: Polynomial, constant: number): Polynomial => [
  constant,
  ...polynomial.map((coefficient, index) => coefficient / (index + 1)),
];

/** The same curve with its origin moved forward to `origin`. */
export function shifted(polynomial: Polynomial, origin: number): Polynomial {
  if (origin === 0) return polynomial;
  const moved = [...polynomial];
  for (let done = 0; done < moved.length - 1; done++) {
    for (let power = moved.length - 2; power >= done; power--) {
      moved[power] = (moved[power] as number) + origin * (moved[power + 1] as number);
    }
  }
  return moved;
}

/** Where the polynomial changes sign between two points, rising. Between its turning points it does so once at most. */
export function signChanges(polynomial: Polynomial, from: number, to: number): number[] {
  if (polynomial.length < 2) return [];
  const slope = derivative(polynomial);
  const roots: number[] = [];
  let low = from;
  let atLow = valueAt(polynomial, from);
  for (const high of [...signChanges(slope, from, to), to]) {
    const atHigh = valueAt(polynomial, high);
    if (atHigh === 0) continue;
    if (atLow !== 0 && atLow < 0 !== atHigh < 0) roots.push(rootBetween(polynomial, slope, low, high));
    low = high;
    atLow = atHigh;
  }
  return roots;
}

/** Newton's method, kept inside the bracket by halving it. */
function rootBetween(polynomial: Polynomial, slope: Polynomial, low: number, high: number): number {
  const rising = valueAt(polynomial, low) < 0;
  const tolerance = (high - low) * 1e-14;
  let t = (low + high) / 2;
  for (let step = 0; step < 100; step++) {
    const value = valueAt(polynomial, t);
    if (value === 0) break;
    if (value < 0 === rising) low = t;
    else high = t;
    const newton = t - value / valueAt(slope, t);
    if (Math.abs(newton - t) <= tolerance) break;
    t = newton > low && newton < high ? newton : (low + high) / 2;
  }
  return t;
}
