import { InputError } from './input-error.js';
import { NUMERAL, plainText } from './number.js';
import { parseQuantity } from './quantity.js';
import { quote } from './wording.js';

/** A rectangle in mm. `nominal` is the US trade size in inches, where the section was named by one. */
export interface SectionSize {
  readonly b: number;
  readonly h: number;
  readonly nominal?: readonly [number, number];
}

// Dry dressed sizes in inches: NDS Supplement, Table 1A. Timbers, 5 in or more both ways, are 1/2 in under.
const LUMBER: Readonly<Record<number, number>> = {
  2: 1.5,
  3: 2.5,
  4: 3.5,
  5: 4.5,
  6: 5.5,
  8: 7.25,
  10: 9.25,
  12: 11.25,
  14: 13.25,
  16: 15.25,
};

function dressed(side: number, other: number): number | undefined {
  if (Math.min(side, other) < 5) return LUMBER[side];
  return side === 5 || (side <= 24 && side % 2 === 0) ? side - 0.5 : undefined;
}

function nominalSection(first: string, second: string): SectionSize {
  const nominal = [Number(first), Number(second)] as const;
  const [b, h] = /^\d+$/.test(first + second) ? [dressed(...nominal), dressed(nominal[1], nominal[0])] : [];
  if (b && h) return { b: parseQuantity(`${b} in`, 'length'), h: parseQuantity(`${h} in`, 'length'), nominal };
  const size = `${first}x${second}`;
  const unit = Math.max(parseFloat(first), parseFloat(second)) > 48 ? 'mm' : 'in';
  const meant = unit === 'mm' ? `"${size} mm"` : `"${size} in" or "${size} cm"`;
  throw new InputError('', `"${size}" has no unit and is no US nominal size such as 2x10; did you mean ${meant}?`);
}

/** Width by depth: `45x220 mm`, `45mm × 220mm`, `5 1/8 x 12 in`, or a US nominal size such as `2x10`, which is dressed. */
export function parseSection(text: unknown): SectionSize {
  const sides = typeof text === 'string' && text.length <= 100 ? plainText(text).split(/ ?(?:[x×✕*]|by) ?/i) : [];
  const [first = '', second = ''] = sides;
  const [width, depth] = [NUMERAL.exec(first)?.[0], NUMERAL.exec(second)?.[0]];
  if (sides.length !== 2 || width === undefined || depth === undefined) {
    const plies =
      sides.length === 3 || (sides.length === 2 && /^\(\d\)|^\d ?-? ?ply/i.test(first))
        ? '. Pieces side by side are given as plies'
        : '';
    throw new InputError('', `expected a section such as "45x220 mm" or 2x10; found ${quote(text)}${plies}`);
  }
  if (width === first && depth === second) return nominalSection(first, second);
  const b = parseQuantity(width === first ? `${first} ${second.slice(depth.length)}` : first, 'length');
  const h = parseQuantity(second, 'length');
  if (b <= 0 || h <= 0) throw new InputError('', `both sides of a section must be above zero; found ${quote(text)}`);
  return { b, h };
}
