import { positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { guide } from '../calibration/nordtest.js';
import { requireThat } from '../numerics/ranges.js';

/** An I-beam with like timber flanges and a panel web that is glued into grooves, in mm. */
export interface IBeamSection {
  /** The width of the flanges, and the whole depth. */
  readonly b: Value;
  readonly h: Value;
  /** The thickness of the web, and its clear depth between the flanges. */
  readonly bw: Value;
  readonly hw: Value;
  /** The depth of the web with its parts in the grooves. */
  readonly hb: Value;
}

export type Dimensions = Readonly<Record<keyof IBeamSection | 'hf', Term>>;

export function dimensionsOf(section: IBeamSection): Dimensions {
  const [b, h] = [positiveTerm(section.b, 'b', 'mm'), positiveTerm(section.h, 'h', 'mm')];
  const [bw, hw, hb] = [
    positiveTerm(section.bw, 'b_w', 'mm'),
    positiveTerm(section.hw, 'h_w', 'mm'),
    positiveTerm(section.hb, 'h_b', 'mm'),
  ];
  requireThat('bw', bw.value, bw.value < b.value, `a web thinner than the flanges, ${b.value} mm`);
  requireThat('hw', hw.value, hw.value < h.value, `a clear web shallower than the beam, ${h.value} mm`);
  requireThat('hb', hb.value, hb.value >= hw.value && hb.value <= h.value, `a depth from ${hw.value} to ${h.value} mm`);
  return { b, h, bw, hw, hb, hf: term('h_f', { unit: 'mm', label: 'depth of a flange' })`(${h} - ${hw}) / 2` };
}

/** In terms of the flanges' modulus; `r` is the web's over it. */
export function secondMoment({ b, h, bw, hw, hb }: Dimensions, r: Value): Term {
  const about = { unit: 'mm4', label: 'second moment of area', clause: guide };
  return term(
    'I_i',
    about,
  )`${b} * (${h}^3 - ${hw}^3) / 12 - ${bw} * (${hb}^3 - ${hw}^3) / 12 + ${r} * ${bw} * ${hb}^3 / 12`;
}

export function requireStockyWeb({ hw, bw }: Dimensions, most: number): void {
  requireThat(
    'hw',
    hw.value,
    hw.value <= most * bw.value,
    `a clear web of at most ${most} times its thickness, ${most * bw.value} mm`,
  );
}
