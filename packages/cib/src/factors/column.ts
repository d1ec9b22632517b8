import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { bucklingFactor, relativeSlenderness } from '@timbercodes/stability';

/** A column's timber: unmodified characteristic values in MPa, since kmod and γm cancel in their ratios. */
export interface ColumnTimber {
  readonly fc0: Value;
  readonly fm: Value;
  readonly E05: Value;
  /** η, the initial bow over slenderness times core radius; 0.005 if left out. */
  readonly bow?: Value;
}

const ofImperfection = { label: 'effect of the initial bow' };

/** kcol with the relative slenderness behind it, whose square is the draft's 1/kE. */
export function columnCurve(
  slenderness: Value,
  timber: ColumnTimber,
  axis?: string,
): { readonly kcol: Term; readonly relative: Term } {
  const [lambda, eta] = [asTerm(slenderness, 'lambda'), asTerm(timber.bow ?? 0.005, 'eta_0')];
  const [fc0, fm] = [asTerm(timber.fc0, 'f_c_0', 'MPa'), asTerm(timber.fm, 'f_m', 'MPa')];
  const relative = relativeSlenderness(lambda, fc0, asTerm(timber.E05, 'E_0', 'MPa'), axis);
  const suffix = axis ? `_${axis}` : '';
  const imperfection = term(`epsilon${suffix}`, ofImperfection)`${eta} * ${lambda} * ${fc0} / ${fm}`;
  return { kcol: bucklingFactor(relative, imperfection, axis).named(`k_col${suffix}`), relative };
}

/** kcol (CIB 1979 5.1.1.7) at a slenderness lc / i. It has no plateau: it is below 1 for every column. */
export const columnFactor = (slenderness: Value, timber: ColumnTimber): Term => columnCurve(slenderness, timber).kcol;

/** The initial bow in mm that η stands for in a rectangle, whose core radius is h/6: length/346 at 0.005. */
export function columnBow(length: Value, bow: Value = 0.005): Term {
  return term('e', {
    unit: 'mm',
    label: 'initial bow',
  })`${asTerm(bow, 'eta_0')} * ${asTerm(length, 'l_c', 'mm')} * sqrt(12) / 6`;
}

/** CIB 1979 Table 5.1.1.7: a column's effective length over its length, by what holds its ends. */
export const effectiveLengthFactors: Readonly<
  Record<'fixed' | 'fixed-pinned' | 'pinned' | 'fixed-sway' | 'cantilever', number>
> = {
  fixed: 0.7,
  'fixed-pinned': 0.85,
  pinned: 1,
  'fixed-sway': 1.5,
  cantilever: 2,
};
