import type { Size } from '../material.js';

/** A section as the NDS Supplement classes it. Sizes in inches. */
export interface NdsSize {
  /** Lumber is at most 4 in thick. Of thicker wood, Beams and Stringers are more than 2 in wider than thick. */
  readonly class: 'lumber' | 'B&S' | 'P&T';
  /** The lesser and the greater side, as they are. */
  readonly thickness: number;
  readonly width: number;
  /** Of lumber: the least nominal size that dresses to no less than the real one. */
  readonly nominalThickness: number;
  readonly nominalWidth: number;
  /** Lumber from 3.5 to 4 in thick, which has size and flat use factors of its own. */
  readonly fourInchThick: boolean;
  /** Both sides are dressed US sizes. */
  readonly standard: boolean;
}

/** Lets 38 x 235 mm pass for a 2x10. */
const slack = 0.07;

/** Supplement Table 1A: dry dressed lumber. */
const dressed = (nominal: number): number => nominal - (nominal <= 6 ? 0.5 : 0.75);

function nominalOf(side: number): number {
  return (
    [2, 3, 4, 5, 6].find((nominal) => dressed(nominal) >= side - slack) ?? 2 * Math.ceil((side - slack + 0.75) / 2)
  );
}

/** Classes a section, given in mm, by NDS Supplement Tables 1A and 1B. */
export function ndsSize({ b, h }: Size): NdsSize {
  const thickness = Math.min(b, h) / 25.4;
  const width = Math.max(b, h) / 25.4;
  const near = (side: number, size: number): boolean => Math.abs(side - size) <= slack;

  if (thickness > 4 + slack) {
    const [nominalThickness, nominalWidth] = [Math.ceil(thickness + 0.5 - slack), Math.ceil(width + 0.5 - slack)];
    const standard = near(thickness, nominalThickness - 0.5) && near(width, nominalWidth - 0.5);
    const use = width - thickness > 2 + slack ? 'B&S' : 'P&T';
    return { class: use, thickness, width, nominalThickness, nominalWidth, fourInchThick: false, standard };
  }
  const fourInchThick = thickness >= 3.5 - slack;
  const [nominalThickness, nominalWidth] = [fourInchThick ? 4 : Math.min(3, nominalOf(thickness)), nominalOf(width)];
  const standard = near(thickness, dressed(nominalThickness)) && near(width, dressed(nominalWidth));
  return { class: 'lumber', thickness, width, nominalThickness, nominalWidth, fourInchThick, standard };
}
