import { asTerm, tabulated, type Term, term, type Value, valueOf } from '@timbercodes/calc';

/** From this slope: the exponent, and the coefficient of a notch shallower than a tenth of the depth. */
const rows = [
  [4, 0.24, 5.2],
  [2, 0.33, 4.2],
  [0, 0.45, 3.2],
] as const;

const clause = 'AS 1720.1 E9';

/** g40 (AS 1720.1 Appendix E9; unverified), from the depths of beam and notch in mm and the cut's run over rise. */
export function notchFactor(depth: Value, notchDepth: Value, slope: Value = 0): Term {
  const [d, cut] = [asTerm(depth, 'd', 'mm'), asTerm(notchDepth, 'd_notch', 'mm')];
  const [from, power, shallow] = rows.find(([least]) => valueOf(slope) >= least) ?? rows[2];
  const deep = cut.value >= 0.1 * d.value;
  const source = `${clause}, slope of ${from} or more`;
  const coefficient = tabulated('c_40', deep ? 9 : shallow, source, { unverified: true }).after(slope);
  const exponent = tabulated('n_40', power, source, { unverified: true });
  const condition = deep ? 'd_notch ≥ 0.1 d' : 'd_notch < 0.1 d';
  const about = {
    label: 'notch coefficient',
    clause,
    condition,
    role: 'size',
    empirical: true,
    unverified: true,
  } as const;
  return term('g_40', about)`${coefficient} / ${deep ? d : cut}^${exponent}`;
}
