// The ECE grades of CIB-W18 paper 15-6-1, under the knot rules of 1981. No property but bending is given.

/** A grade's 5 % bending strength, dry and 200 mm deep, and the range that the meeting accepted as a guide, in MPa. */
export interface EceGrade {
  readonly name: 'S10' | 'S8' | 'S6';
  readonly fm: number;
  readonly range: readonly [number, number];
}

/** The best grade that a piece's margin and total knot area ratios allow; nothing for a reject. */
export function eceGradeOf(margin: number, total: number): EceGrade | undefined {
  if (margin <= 1 / 5 && total <= 1 / 5) return { name: 'S10', fm: 27.5, range: [25, 30] };
  if (total <= (margin <= 1 / 2 ? 1 / 3 : 1 / 5)) return { name: 'S8', fm: 21.5, range: [20, 24] };
  return total <= (margin <= 1 / 2 ? 1 / 2 : 1 / 3) ? { name: 'S6', fm: 15.5, range: [15, 18] } : undefined;
}
