import { asTerm, type Term, term, type Value } from '@timbercodes/calc';

/** A row of like fasteners along the load, in N and mm, or as Terms in lbf and in. */
export interface ElasticRow {
  readonly count: Value;
  readonly spacing: Value;
  /** Load over slip of one fastener. */
  readonly slipModulus: Value;
  /** E times A of the main member, and of all side members together. */
  readonly mainStiffness: Value;
  readonly sideStiffness: Value;
}

/**
 * The mean load on the fasteners of a row over the greatest, at most 1: Lantos's elastic solution in the closed form
 * of Zahn (Journal of Structural Engineering 117, 1991).
 */
export function groupActionFactor(row: ElasticRow): Term {
  const [n, s] = [asTerm(row.count, 'n'), asTerm(row.spacing, 's', 'mm')];
  const gamma = asTerm(row.slipModulus, 'gamma', 'N/mm');
  const [main, side] = [asTerm(row.mainStiffness, 'EA_m', 'N'), asTerm(row.sideStiffness, 'EA_s', 'N')];
  const u = term('u')`1 + ${gamma} * ${s} / 2 * (1 / ${main} + 1 / ${side})`;
  const m = term('m')`${u} - sqrt(${u}^2 - 1)`;
  const R = term('R_EA', { label: 'ratio of the axial stiffnesses' })`min(${side} / ${main}, ${main} / ${side})`;
  return term('C_g', { label: 'group action factor', role: 'system' })`
    ${m} * (1 - ${m}^(2 * ${n})) / (${n} * ((1 + ${R} * ${m}^${n}) * (1 + ${m}) - 1 + ${m}^(2 * ${n})))
    * (1 + ${R}) / (1 - ${m})`;
}
