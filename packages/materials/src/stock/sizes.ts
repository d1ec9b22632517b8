import type { Size } from '../material.js';

/** A section that is commonly sold, in mm. */
export interface StockSize extends Size {
  /** As it is ordered, and as a job's `section` reads it: `2x10`, `45x220 mm`, `5.125x12 in`. */
  readonly name: string;
}

/** From `first` to `last` by `step`. */
export const series = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.floor((last - first) / step + 1e-9) + 1 }, (_, index) => first + index * step);

/** Each breadth with each depth that is no less than it, and at most `slenderest` times it. */
function pairs(breadths: readonly number[], depths: readonly number[], slenderest = Infinity): [number, number][] {
  return breadths.flatMap((b) =>
    depths.filter((h) => h >= b && h <= slenderest * b).map((h): [number, number] => [b, h]),
  );
}

const millimetres = (inches: number): number => Number((inches * 25.4).toFixed(4));

export const metric = (breadths: readonly number[], depths: readonly number[], slenderest?: number): StockSize[] =>
  pairs(breadths, depths, slenderest).map(([b, h]) => ({ name: `${b}x${h} mm`, b, h }));

export const inches = (breadths: readonly number[], depths: readonly number[], slenderest?: number): StockSize[] =>
  pairs(breadths, depths, slenderest).map(([b, h]) => ({ name: `${b}x${h} in`, b: millimetres(b), h: millimetres(h) }));

/** Dressed as in NDS Supplement Table 1A: lumber loses 1/2 in, or 3/4 in above 6 in; a timber 1/2 in each way. */
export const nominal = (thicknesses: readonly number[], widths: readonly number[]): StockSize[] =>
  pairs(thicknesses, widths).map(([b, h]) => ({
    name: `${b}x${h}`,
    b: millimetres(b - 0.5),
    h: millimetres(h - (b <= 4 && h > 6 ? 0.75 : 0.5)),
  }));
