import { type Annotation, constant, product, type Term, term } from '@timbercodes/calc';
import type { JointVerdict } from '@timbercodes/elements/joint';
import { ratio } from '@timbercodes/profile';
import { commonFactors, lateralMoisture } from './conditions.js';
import { geometryFactor, warnOfWideGroup } from './distances.js';
import { groupFactor } from './group.js';
import type { Joint } from './joint.js';
import { referenceLateralValue } from './yield-limit.js';

export const aboutEndGrain: Annotation = { label: 'end grain factor', clause: 'NDS 12.5.2', role: 'geometry' };
export const aboutToeNail: Annotation = { label: 'toe-nail factor', clause: 'NDS 12.5.4', role: 'geometry' };
const aboutDiaphragm: Annotation = { label: 'diaphragm factor', clause: 'NDS 12.5.3', role: 'system' };

/** The whole joint under lateral load (Table 11.3.1). */
export function lateral(joint: Joint, force: Term): JointVerdict {
  const { connection, options, conditions } = joint;
  const { Z, modes } = referenceLateralValue(joint);
  const factors = [
    Z,
    lateralMoisture(joint),
    groupFactor(joint),
    conditions.context.factor('Cdelta', geometryFactor(joint)),
  ];
  if (connection.endGrain) factors.push(constant('C_eg', 0.67, 'lateral load in end grain', aboutEndGrain));
  if (options.diaphragm) factors.push(constant('C_di', 1.1, 'nails in a diaphragm', aboutDiaphragm));
  if (options.toeNail) factors.push(constant('C_tn', 0.83, 'a toe-nail under lateral load', aboutToeNail));
  factors.push(...commonFactors(joint));
  warnOfWideGroup(joint);

  const adjusted = product('Z_adj', factors, {
    unit: 'N',
    label: 'adjusted lateral value',
    clause: 'NDS Table 11.3.1',
  });
  const capacity = term('Z_joint', { unit: 'N', label: 'lateral capacity' })`${connection.layout.count} * ${adjusted}`;
  return { ...ratio(force, capacity, 'NDS 12.3'), modes };
}
