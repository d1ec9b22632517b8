/** A property against temperature: rows of `[°C, value]`, rising. Two rows at one temperature make a jump. */
export type Curve = readonly (readonly [temperature: number, value: number])[];

/** Linear between the rows, and level beyond them. */
export function valueAt(curve: Curve, temperature: number): number {
  let before: Curve[number] | undefined;
  for (const row of curve) {
    if (row[0] >= temperature) {
      return before ? before[1] + ((row[1] - before[1]) * (temperature - before[0])) / (row[0] - before[0]) : row[1];
    }
    before = row;
  }
  return before?.[1] ?? 0;
}
