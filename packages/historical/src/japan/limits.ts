// The Japanese rules of 1986 as the UNIDO 1992 survey gives them (6.2): sizes alone, with no stress and no formula.
import type { Status } from '@timbercodes/profile';
import { slenderness } from '@timbercodes/stability';
import { InputError } from '@timbercodes/units';
import { positive } from '../working-stress/clear-wood.js';

/** One rule of size. It is `incomplete` where the survey lacks what would decide it. */
export interface JapanFinding {
  readonly id: string;
  readonly status: Status;
  readonly rule: string;
}

/** A main column. Sizes in mm. */
export interface JapanColumn {
  readonly b: number;
  readonly h: number;
  /** The clear height between the horizontal members, which is also taken as its buckling length. */
  readonly height: number;
  /** Of the building. */
  readonly storeys: number;
  /** The share of the section that an unreinforced notch cuts away, from 0 to 1. */
  readonly notched?: number;
}

/** A brace of a wall. Sizes in mm. */
export interface JapanBrace {
  readonly b: number;
  readonly h: number;
  readonly action: 'tension' | 'compression';
  readonly notched?: boolean;
}

const finding = (id: string, holds: boolean, rule: string): JapanFinding => ({
  id,
  status: holds ? 'pass' : 'fail',
  rule,
});

/** The rules of size for a column. That the slenderness is l/r is unverified. */
export function checkJapanColumn({ b, h, height, storeys, notched = 0 }: JapanColumn): JapanFinding[] {
  const side = Math.min(positive(b, 'b'), positive(h, 'h'));
  const proportion = positive(height, 'height') / side;
  if (!(notched >= 0 && notched <= 1)) throw new InputError('notched', `found ${notched}. Give a share from 0 to 1.`);
  return [
    finding('slenderness', slenderness(height, side).value <= 150, 'The slenderness is at most 150.'),
    {
      id: 'proportion',
      status: proportion <= 20 ? 'pass' : proportion > 30 ? 'fail' : 'incomplete',
      rule: 'The least side is at least 1/20 to 1/30 of the height, by a table that the survey does not give.',
    },
    finding(
      'least-side',
      positive(storeys, 'storeys') < 3 || side >= 135,
      'From three storeys up, the least side is at least 135 mm.',
    ),
    finding('notch', notched < 1 / 3, 'A notch of a third of the section or more is reinforced.'),
  ];
}

/** The rules of size for a brace. */
export function checkJapanBrace({ b, h, action, notched = false }: JapanBrace): JapanFinding[] {
  const thickness = action === 'tension' ? 15 : 30;
  const fits = Math.min(positive(b, 'b'), positive(h, 'h')) >= thickness && Math.max(b, h) >= 90;
  return [
    finding('size', fits, `A brace in ${action} is at least ${thickness} x 90 mm.`),
    finding('notch', !notched, 'A brace is never notched.'),
  ];
}
