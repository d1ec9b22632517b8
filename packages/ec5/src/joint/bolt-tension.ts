import { constant, type Term, term } from '@timbercodes/calc';
import { stressArea, washerArea } from '@timbercodes/connections';
import type { FailureMode, Layer } from '@timbercodes/elements/joint';
import { type AxialEnds, inSteel, unknown, type Unknown } from './axial-ends.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import type { Wood } from './wood.js';

function widestBoltHole(d: Term): Term {
  const clearance = constant('c_hole', 1, 'the most that 10.4.3 allows in timber', { unit: 'mm' });
  return term('d_0', { unit: 'mm', label: 'diameter of the hole' })`${d} + ${clearance}`;
}

/** The diameter of the holes in the timber. */
export function holeOf({ joint: { layout, fastener } }: Design): Term {
  return layout.hole ?? (fastener.kind === 'bolt' ? widestBoltHole(fastener.d) : fastener.d);
}

/** A steel plate counts as a washer on the next layer. */
function bearingAt(design: Design, outer: Layer, next: number, letter: string): FailureMode | Unknown {
  const { d, washer } = design.joint.fastener;
  const plate = outer.substance === 'steel';
  const diameter = plate
    ? term('D_w', {
        unit: 'mm',
        label: 'the plate as a washer',
        clause: clause('8.5.2 (3)'),
      })`min(12 * ${outer.t}, 4 * ${d})`
    : washer;
  if (!diameter) return unknown('fastener.washer', 'Give fastener.washer, the outer diameter of the washers.');
  const { values, layer } = design.woods[plate ? next : outer.index] as Wood;
  if (!values.fc90) return unknown(`${layer.path}.material`, `Give fc90 of layer ${layer.index + 1}.`);
  // A tighter hole in the timber gains nothing: the washer has a clearance of its own.
  const [hole, usual] = [holeOf(design), widestBoltHole(d)];
  const area = washerArea(diameter, hole.value > usual.value ? hole : usual);
  if (area.value <= 0)
    return unknown(
      plate ? `${outer.path}.t` : 'fastener.washer',
      `The ${plate ? 'plate is too thin' : 'washer is too small'} to bear on the timber round the hole.`,
    );
  const mechanism = `bearing of the ${plate ? 'plate' : 'washer'} under the ${letter}`;
  const about = { unit: 'N', label: mechanism, clause: clause('8.5.2 (2)') };
  return { letter, mechanism, value: term(`F_ax_${letter}`, about)`3 * ${values.fc90} * ${area}` };
}

export function boltEnds(design: Design): AxialEnds | Unknown {
  const { first, last, fastener } = design.joint;
  const [head, nut] = [bearingAt(design, first, 1, 'head'), bearingAt(design, last, last.index - 1, 'nut')];
  if ('missing' in head) return head;
  if ('missing' in nut) return nut;
  const { fu, ftens, d } = fastener;
  const about = {
    unit: 'N',
    label: 'tensile capacity of the bolt',
    clause: 'EN 1993-1-8 Table 3.4',
    role: 'strength',
    unverified: true,
  } as const;
  const tension = ftens ?? (fu && term('F_t_Rk', about)`0.9 * ${fu} * ${stressArea(d)}`);
  if (!tension) return unknown('fastener.fu', "Give the bolt's fu or its grade.");
  return { timber: [head, nut], steel: inSteel(tension), clause: clause('8.5.2') };
}
