import {
  type Annotation,
  asTerm,
  constant,
  convert,
  tabulated,
  type Term,
  term,
  type Value,
  valueOf,
} from '@timbercodes/calc';
import { groupActionFactor as elasticRow, hankinson } from '@timbercodes/connections';
import { inInches, psi } from '../us-units.js';

export const aboutDowelBearing: Annotation = {
  unit: 'MPa',
  label: 'dowel bearing strength',
  clause: 'NDS 12.3.3',
  role: 'strength',
};

/** F_e of wood (Table 12.3.3, Eq. 12.3-11), for G from 0.31 to 0.73. The diameter is in mm, the angle in rad. */
export function dowelBearingStrength(specificGravity: Value, diameter: Value, angle: Value = 0): Term {
  const [G, D] = [valueOf(specificGravity), inInches(valueOf(diameter))];
  const cell = (symbol: string, exact: number, column: string): Term => {
    const source = `NDS Table 12.3.3, G = ${Number(G.toFixed(3))}, ${column}, to the nearest 50 psi`;
    const rounded = Math.max(1, Math.round(exact / 50 + 1e-9)) * 50;
    return tabulated(symbol, rounded * psi, source, aboutDowelBearing).after(specificGravity);
  };
  if (D < 0.25) return cell('F_e', 16600 * G ** 1.84, 'under 1/4 in: 16600 G^1.84');
  const along = cell('F_e_par', 11200 * G, 'along the grain: 11200 G');
  if (valueOf(angle) === 0) return along;
  const column = `across the grain, D = ${Number(D.toFixed(4))} in: 6100 G^1.45 / sqrt(D)`;
  const across = cell('F_e_perp', (6100 * G ** 1.45) / Math.sqrt(D), column);
  if (Math.abs(valueOf(angle) - Math.PI / 2) < 1e-9) return across;
  return hankinson(along, across, angle).with({ ...aboutDowelBearing, clause: 'NDS 12.3.4 (12.3-11)' }, 'F_e_theta');
}

/** One row of fasteners along the load, in N and mm. */
export interface FastenerRow {
  readonly count: Value;
  readonly diameter: Value;
  readonly spacing: Value;
  /** Reference E times the gross area, of the main member and of all side members together. */
  readonly mainStiffness: Value;
  readonly sideStiffness: Value;
  /** Wood to steel. */
  readonly steel?: boolean;
}

export const aboutGroupAction: Annotation = { label: 'group action factor', clause: 'NDS 11.3.6', role: 'system' };
const aboutSlip: Annotation = { unit: 'lbf/in', label: 'load/slip modulus', clause: 'NDS 11.3.6', empirical: true };

/** C_g (Eq. 11.3-1) of bolts and lag screws of 1/4 to 1 in. */
export function groupActionFactor({ diameter, steel, ...row }: FastenerRow): Term {
  const D = convert(asTerm(diameter, 'D', 'mm'), 'in');
  const k = steel ? constant('k_gamma', 270_000, 'wood to steel') : constant('k_gamma', 180_000, 'wood to wood');
  const slipModulus = convert(term('gamma_US', aboutSlip)`${k} * ${D}^1.5`, 'N/mm', 'gamma');
  return elasticRow({ ...row, slipModulus }).with(aboutGroupAction);
}

/** The fasteners for which 12.2 gives a withdrawal value. */
export type WithdrawnFastener = 'nail' | 'stainless-nail' | 'ring-shank-nail' | 'screw' | 'lag-screw';

/** W (12.2.1 to 12.2.3): the reference withdrawal value from side grain, in N for each mm of penetration. */
export function withdrawalValue(fastener: WithdrawnFastener, specificGravity: Value, diameter: Value): Term {
  const G = asTerm(specificGravity, 'G');
  const D = convert(asTerm(diameter, 'D', 'mm'), 'in');
  const by = (clause: string) =>
    term('W_US', { unit: 'lbf/in', label: 'reference withdrawal value', clause: `NDS ${clause}`, empirical: true });
  const formulas: Readonly<Record<WithdrawnFastener, () => Term>> = {
    'lag-screw': () => by('12.2.1')`1800 * ${G}^1.5 * ${D}^0.75`,
    screw: () => by('12.2.2')`2850 * ${G}^2 * ${D}`,
    nail: () => by('12.2.3.1')`1380 * ${G}^2.5 * ${D}`,
    'stainless-nail': () => by('12.2.3.1')`465 * ${G}^1.5 * ${D}`,
    'ring-shank-nail': () => by('12.2.3.2')`1800 * ${G}^2 * ${D}`,
  };
  return convert(formulas[fastener](), 'N/mm', 'W').with({ role: 'strength' });
}

/** W_H (12.2.5): pull-through of a round head, in N; tabulated for heads of 0.234 to 0.5 in and 5/16 to 1.5 in of wood. */
export function pullThroughValue(specificGravity: Value, head: Value, thickness: Value): Term {
  const G = asTerm(specificGravity, 'G');
  const DH = convert(asTerm(head, 'D_H', 'mm'), 'in');
  const t = convert(asTerm(thickness, 't', 'mm'), 'in');
  const about = { unit: 'lbf', label: 'reference pull-through value', clause: 'NDS 12.2.5', empirical: true };
  const value = term('W_H_US', about)`690 * pi * ${DH} * ${G}^2 * min(${t}, 2.5 * ${DH})`;
  return convert(value, 'N', 'W_H').with({ role: 'strength' });
}
