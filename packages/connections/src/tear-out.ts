// Brittle failure of one member loaded along the grain, in N, mm and MPa, or as Terms in lbf, in and psi.
import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { forceUnit } from './unit-system.js';

/** A grid of holes. A spacing is not read where there is only one row, or one hole in a row. */
export interface HoleGrid {
  readonly rows: Value;
  readonly perRow: Value;
  readonly a1: Value;
  readonly a2: Value;
  /** From the nearest holes to the loaded end. */
  readonly end: Value;
  readonly hole: Value;
}

const mm = (value: Value, symbol: string): Term => asTerm(value, symbol, 'mm');

/** The net length in tension between the outer rows. */
export function netTensionLength({ rows, a2, hole }: Pick<HoleGrid, 'rows' | 'a2' | 'hole'>): Term {
  const d0 = mm(hole, 'd_0');
  return term('L_net_t', { unit: d0.unit, label: 'net length in tension' })`
    (${asTerm(rows, 'n_rows')} - 1) * max(0, ${mm(a2, 'a_2')} - ${d0})`;
}

/** The net length in shear along both outer rows. */
export function netShearLength({ perRow, a1, end, hole }: Omit<HoleGrid, 'rows' | 'a2'>): Term {
  const d0 = mm(hole, 'd_0');
  return term('L_net_v', { unit: d0.unit, label: 'net length in shear' })`
    2 * ((${asTerm(perRow, 'n_row')} - 1) * max(0, ${mm(a1, 'a_1')} - ${d0}) + ${mm(end, 'a_3_t')} - ${d0} / 2)`;
}

/** The sheared faces of a plug that is `depth` deep: its two sides and its bottom. */
export function plugShearArea(shearLength: Value, tensionLength: Value, depth: Value): Term {
  const Lv = mm(shearLength, 'L_net_v');
  return term('A_plug', { unit: `${Lv.unit}2`, label: 'sheared faces of the plug' })`
    ${Lv} / 2 * (${mm(tensionLength, 'L_net_t')} + 2 * ${mm(depth, 't_ef')})`;
}

/** Tension failure through one hole of each row of a member `t` by `h`. */
export function netSectionCapacity(
  ft: Value,
  t: Value,
  h: Value,
  { rows, hole }: Pick<HoleGrid, 'rows' | 'hole'>,
): Term {
  const thickness = mm(t, 't');
  return term('Z_NT', { unit: forceUnit(thickness), label: 'tension in the net section' })`
    ${asTerm(ft, 'f_t', 'MPa')} * ${thickness} * (${mm(h, 'h')} - ${asTerm(rows, 'n_rows')} * ${mm(hole, 'd_0')})`;
}

/** Tear-out of one row: two planes in triangular shear over `pitch`, the lesser of spacing and end distance. */
export function rowTearOut(fv: Value, t: Value, perRow: Value, pitch: Value): Term {
  const thickness = mm(t, 't');
  return term('Z_RT', { unit: forceUnit(thickness), label: 'tear-out of one row' })`
    ${asTerm(perRow, 'n_row')} * ${asTerm(fv, 'f_v', 'MPa')} * ${thickness} * ${mm(pitch, 's_crit')}`;
}

/** Tear-out of the group: half of each outer row's {@link rowTearOut}, and tension over {@link netTensionLength}. */
export function groupTearOut(row: Value, ft: Value, t: Value, tensionLength: Value): Term {
  const thickness = mm(t, 't');
  return term('Z_GT', { unit: forceUnit(thickness), label: 'tear-out of the group' })`
    ${asTerm(row, 'Z_RT', 'N')} + ${asTerm(ft, 'f_t', 'MPa')} * ${thickness} * ${mm(tensionLength, 'L_net_t')}`;
}
