// Punched metal plates, in the model of EN 1995-1-1 8.8. Angles are in radians.
import { constant, given, type Term, term } from '@timbercodes/calc';

/** A maker's characteristic values (EN 14545): anchorage in MPa, k1 and k2 in MPa per degree, the steel in N/mm. */
export type PlateValues<Measure = number> = Readonly<
  Record<'fa00' | 'fa9090' | 'alpha0' | 'ft0' | 'fc0' | 'fv0' | 'ft90' | 'fc90' | 'fv90' | 'gamma0', Measure> &
    Record<'k1' | 'k2' | 'kv', number>
>;

const reader =
  (plate: PlateValues, unit?: string) =>
  (key: keyof PlateValues): Term =>
    given(key.replace(/^([fk]|alpha|gamma)/, '$1_'), plate[key], `plate.${key}`, { unit });

const degree = /* @__PURE__ */ constant('deg', Math.PI / 180, 'one degree', { unit: 'rad' });
const ofStrength = { unit: 'MPa', label: 'anchorage strength' };

/** From the force's angles to the plate's axis and to the grain, each from 0 to 90°. */
export function anchorageStrength(plate: PlateValues, alpha: Term, beta: Term): Term {
  const stress = reader(plate, 'MPa');
  const [along, across, knee] = [stress('fa00'), stress('fa9090'), reader(plate, 'rad')('alpha0')];
  const sine = term('f_a_s', ofStrength)`${along} - (${along} - ${across}) * sin(max(${alpha}, ${beta}))`;
  if (beta.value > Math.PI / 4 + 1e-9) return sine.with({ condition: 'beta > 45°' }, 'f_a_k');
  const straight = term('f_a_alpha_0', ofStrength)`
    ${along} + (${stress('k1')} * min(${alpha}, ${knee}) + ${stress('k2')} * max(0, ${alpha} - ${knee})) / ${degree}`;
  return term('f_a_k', ofStrength)`max(${sine}, ${straight} - (${straight} - ${across}) * ${beta} / (45 * ${degree}))`;
}

/** The plastic modulus in torsion of an anchorage area, from its greatest height across its longest side. */
export function anchorageModulus(area: Term, height: Term): Term {
  return term('W_p', {
    unit: 'mm3',
    label: 'plastic modulus',
  })`${area} * sqrt((${area} / ${height})^2 + ${height}^2) / 4`;
}

/** One plate's resistance along and across its axis, on a joint line of length `l` at `gamma` to that axis. */
export function plateResistances(
  plate: PlateValues,
  l: Term,
  gamma: Term,
  pulled: { readonly x: boolean; readonly y: boolean },
): { x: Term; y: Term } {
  const steel = reader(plate, 'N/mm');
  const about = { unit: 'N', label: 'resistance of the plate' };
  const k = pulled.x ? term('k')`1 + ${reader(plate)('kv')} * sin(2 * ${gamma})` : 1;
  const turned = term('gamma_ef', { unit: 'rad' })`${gamma} - ${reader(plate, 'rad')('gamma0')} * sin(2 * ${gamma})`;
  const [fx, fy] = [steel(pulled.x ? 'ft0' : 'fc0'), steel(pulled.y ? 'ft90' : 'fc90')];
  return {
    x: term('F_x_Rk', about)`${l} * max(abs(${fx} * sin(${turned})), abs(${steel('fv0')} * cos(${gamma})))`,
    y: term('F_y_Rk', about)`${l} * max(abs(${fy} * cos(${gamma})), ${k} * ${steel('fv90')} * sin(${gamma}))`,
  };
}
