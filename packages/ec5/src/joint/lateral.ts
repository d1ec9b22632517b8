// The lateral capacity of the whole joint.
import { greatest, least, sum, type Term, term } from '@timbercodes/calc';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { ratio } from '@timbercodes/profile';
import { durationOf } from '../duration.js';
import { clause } from './clauses.js';
import { connectorsOnOneBolt } from './connectors.js';
import type { Design } from './design.js';
import { fastenerRowRule, ringRowRule, type RowRule } from './effective-number.js';
import { ropeEffectOf } from './rope-effect.js';
import { type Row, rowsIn } from './rows.js';
import { type AngleOf, oneFastener } from './shear-planes.js';

/** What carries the lateral force at each place of the layout: the fastener, its connectors, or both. */
export interface Carrier {
  /** Characteristic, over all the shear planes. */
  at(angleOf: AngleOf): {
    readonly capacity: Term;
    readonly modes: readonly FailureMode[];
    readonly governing: readonly FailureMode[];
  };
  readonly rowRule: RowRule;
}

export const asLoaded: AngleOf = (layer) => layer.angle;

export function carriersOf(design: Design): Carrier[] {
  const { connector } = design.joint;
  if (connector && connector.kind !== 'toothed-plate')
    return [{ at: (angleOf) => connectorsOnOneBolt(design, connector, angleOf), rowRule: ringRowRule }];
  const rope = ropeEffectOf(design);
  const fastener: Carrier = { at: (angleOf) => oneFastener(design, angleOf, rope), rowRule: fastenerRowRule(design) };
  return connector
    ? [{ at: (angleOf) => connectorsOnOneBolt(design, connector, angleOf), rowRule: (count) => count }, fastener]
    : [fastener];
}

export const effectiveIn = ({ count, spacing }: Row, rule: RowRule, angle: Term): Term =>
  spacing ? rule(count, spacing, angle) : count;

/** One step, or the only one as it is. */
export const total = (symbol: string, parts: readonly Term[], label: string): Term =>
  parts.length === 1 ? (parts[0] as Term) : sum(symbol, parts, { unit: parts[0]?.unit, label });

/** The least over the timber layers, each with the rows along its own grain. */
function effectiveNumber(design: Design, rule: RowRule): Term {
  const { count } = design.joint.layout;
  if (count.value === 1 || design.timbers.length === 0) return count;
  const label = 'effective number of fasteners';
  const ofLayers = design.timbers.map(({ layer }) => {
    const symbol = `N_ef_${layer.index + 1}`;
    const rows = rowsIn(design, layer).map((row) => {
      const effective = effectiveIn(row, rule, layer.angle);
      return row.repeated ? term(symbol)`${row.repeated} * ${effective}` : effective;
    });
    return total(symbol, rows, label);
  });
  const distinct = ofLayers.filter(
    ({ value }, index) => ofLayers.findIndex((other) => other.value === value) === index,
  );
  const found = distinct.length === 1 ? (distinct[0] as Term) : least('N_ef', distinct);
  return found.with(
    { label, clause: clause('8.1.2'), role: { geometry: count.value, system: found.value / count.value } },
    'N_ef',
  );
}

interface LateralCapacity {
  readonly characteristic: Term;
  readonly modes: readonly FailureMode[];
  readonly governing: readonly FailureMode[];
}

export function lateralCapacity(design: Design): LateralCapacity {
  const label = 'characteristic lateral capacity of the joint';
  const parts = carriersOf(design).map(({ at, rowRule }) => {
    const one = at(asLoaded);
    return {
      ...one,
      whole: term('F_v_Rk_joint', { unit: 'N', label })`${effectiveNumber(design, rowRule)} * ${one.capacity}`,
    };
  });
  return {
    characteristic: total(
      'F_v_Rk_total',
      parts.map(({ whole }) => whole),
      label,
    ),
    modes: parts.flatMap(({ modes }) => modes),
    governing: parts.flatMap(({ governing }) => governing),
  };
}

/** 8.1.5: a lasting force that reverses is increased by half of the force the other way. */
export function withReversal({ joint: { forces, duration } }: Design, force: Term): Term {
  const { reversed } = forces;
  if (!reversed) return force;
  const about = { unit: 'N', label: 'force that reverses', clause: clause('8.1.5'), role: 'loads' } as const;
  if (!['permanent', 'long-term', 'medium-term'].includes(durationOf(duration)))
    return greatest('F_v_Ed_max', [force, reversed], about);
  return term('F_v_Ed_alt', {
    ...about,
    unverified: true,
  })`max(${force} + 0.5 * ${reversed}, ${reversed} + 0.5 * ${force})`;
}

export function lateralClause({ joint: { connector }, hasSteel }: Design): string {
  return clause(connector ? (connector.type ? '8.10' : '8.9') : hasSteel ? '8.2.3' : '8.2.2');
}

export function lateralVerdict(design: Design, force: Term): JointVerdict {
  const { characteristic, modes, governing } = lateralCapacity(design);
  const verdict = ratio(withReversal(design, force), design.factored('F_v_Rd', characteristic), lateralClause(design));
  return { ...verdict, modes, governing, details: { characteristic: characteristic.value } };
}
