// The factors that every design value of a joint takes (Table 11.3.1), and its moisture factors (Table 11.3.3).
import { type Annotation, tabulated, type Term } from '@timbercodes/calc';
import { type Connection, timberLayers } from '@timbercodes/elements/joint';
import { formatConversionFactor, resistanceFactor } from '../factors/duration.js';
import { temperatureFactor } from '../factors/service.js';
import { timeFactor } from '../member/conditions.js';
import { isLarge } from './fastener.js';
import type { Joint } from './joint.js';

/** C_D or K_F phi lambda, and C_t. */
export function commonFactors({ connection, conditions }: Joint): Term[] {
  const { method, context, temperature, wet } = conditions;
  const time = timeFactor(conditions, connection.duration, true);
  const heat = context.factor('Ct', temperatureFactor('joint', temperature, wet));
  return method === 'asd' ? [time, heat] : [heat, formatConversionFactor('joint'), resistanceFactor('joint'), time];
}

const aboutMoisture: Annotation = { label: 'wet service factor', clause: 'NDS 11.3.3', role: 'moisture' };

function moisture({ conditions }: Joint, factor: number, row: string): Term {
  return conditions.context.factor('CM', tabulated('C_M', factor, `NDS Table 11.3.3, ${row}`, aboutMoisture));
}

/** Whether the fasteners stand in one line along the grain of every member, so that the wood can shrink freely. */
function inOneLine(connection: Connection): boolean {
  const { count, rows, perRow } = connection.layout;
  const all = (angle: number): boolean =>
    timberLayers(connection).every((layer) => Math.abs(layer.angle.value - angle) < 1e-9);
  return count.value === 1 || (rows.value === 1 && all(0)) || (perRow.value === 1 && all(Math.PI / 2));
}

export function lateralMoisture(joint: Joint): Term {
  const { connection, conditions, options } = joint;
  if (conditions.wet) return moisture(joint, 0.7, 'lateral load, wet in service');
  if (!connection.green) return moisture(joint, 1, 'lateral load, assembled and used dry');
  if (options.separatePlates || inOneLine(connection)) {
    return moisture(joint, 1, 'assembled green, but free to shrink: one fastener, one row or a plate to each row');
  }
  return isLarge(connection.fastener)
    ? moisture(joint, 0.4, 'lateral load, assembled green and used dry')
    : moisture(joint, 0.7, 'lateral load, assembled green and used dry, under 1/4 in');
}

/** For the withdrawal of a thread, and for the pull-through of a head. */
export function threadMoisture(joint: Joint, row: string): Term {
  return joint.conditions.wet ? moisture(joint, 0.7, `${row}, wet in service`) : moisture(joint, 1, `${row}, dry`);
}

export function smoothNailMoisture(joint: Joint): Term {
  return (joint.connection.green ?? false) === joint.conditions.wet
    ? moisture(joint, 1, 'nail withdrawal, no change of moisture')
    : moisture(joint, 0.25, 'nail withdrawal, wood that dries or is wetted after nailing');
}
