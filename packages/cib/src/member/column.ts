import { assumed, constant, given, type Term, term } from '@timbercodes/calc';
import { materialValue, type State } from '@timbercodes/elements/member';
import { limited, type Verdict } from '@timbercodes/profile';
import { slenderness } from '@timbercodes/stability';
import { columnCurve } from '../factors/column.js';
import { clauseOf } from '../variant.js';
import type { Axis, Design } from './design.js';

/** Buckling about one axis. A braced axis has `kcol` alone. */
export interface Buckling {
  readonly kcol: Term;
  readonly lambda?: Term;
  readonly relative?: Term;
}

const ofFactor = { label: 'buckling factor', role: 'stability' } as const;
const ofBow = { label: 'initial bow over slenderness times core radius' };
const usualBow =
  'A column is taken as bowed by about 1/300 of its length (η = 0.005, from the 1979 draft); options.eta sets another.';

export function bucklingOf({ piece, options: { eta }, context }: Design, state: State, axis: Axis): Buckling {
  const length = axis === 'y' ? state.lengthY : state.lengthZ;
  if (!length)
    return { kcol: context.factor('kcol', constant(`k_col_${axis}`, 1, 'braced about this axis', ofFactor)) };
  const { material, b, h } = piece;
  const lambda = slenderness(length, axis === 'y' ? h : b, axis);
  const timber = {
    fc0: materialValue(material, 'fc0'),
    fm: materialValue(material, 'fm'),
    E05: materialValue(material, 'E05'),
    bow: eta === undefined ? assumed('eta_0', 0.005, usualBow, ofBow) : given('eta_0', eta, 'options.eta', ofBow),
  };
  const { kcol, relative } = columnCurve(lambda, timber, axis);
  return { kcol: context.factor('kcol', kcol), lambda, relative };
}

/** Fails a column whose slenderness is beyond 170, or 200 in a secondary member. */
export function withinSlendernessLimit(
  verdict: Verdict,
  { edition, options }: Design,
  y: Buckling,
  z: Buckling,
): Verdict {
  const lambda = (z.lambda?.value ?? 0) > (y.lambda?.value ?? 0) ? z.lambda : y.lambda;
  const most = options.secondary ? 200 : 170;
  if (!lambda || lambda.value <= most) return verdict;
  const limit = constant('lambda_max', most, options.secondary ? 'secondary members' : 'primary members', {
    clause: clauseOf(edition, '5.1.1.7'),
  });
  const excess = term('eta_lambda', { label: 'slenderness over its limit' })`${lambda} / ${limit}`;
  return limited(verdict, excess, `The slenderness is ${lambda.value.toFixed(1)}, beyond the limit of ${most}.`);
}

const ofMagnifier = { label: 'moment magnifier' };

/** Whether the axial utilisation `n` leaves the magnifier of this axis no finite value. */
export const hasBuckled = ({ kcol, relative }: Buckling, n: Term): boolean =>
  relative !== undefined && kcol.value * relative.value ** 2 * n.value >= 1;

/** A moment's utilisation times 1 / (1 - n kcol / kE); as it stands where the axis is braced or has buckled. */
export function magnified(m: Term, buckling: Buckling, n: Term, axis: Axis): Term {
  const { kcol, relative } = buckling;
  if (!relative || hasBuckled(buckling, n)) return m;
  const magnifier = term(`k_amp_${axis}`, ofMagnifier)`1 / (1 - ${kcol} * ${relative}^2 * ${n})`;
  return term(`${m.symbol}_amp`)`${magnifier} * ${m}`;
}
