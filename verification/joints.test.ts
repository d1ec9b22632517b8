import { check } from '@timbercodes/all';
import { InputError } from '@timbercodes/units';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replay } from './src/replay.js';

const { constantFrom: oneOf, record } = fc;
const mm = (min, max) => fc.integer({ min, max }).map((length) => `${length} mm`);
const some = (fields, requiredKeys = []) => record(fields, { requiredKeys });
const timber = { ec5: 'C24', nds: 'DF-L No.2', as1720: 'MGP10', cib: 'SC24' };
const wood = some(
  {
    material: fc.constant(timber),
    t: mm(20, 150),
    angle: oneOf('0 deg', '30 deg', '90 deg', '-120 deg'),
    h: mm(300, 500),
    he: mm(50, 250),
  },
  ['material', 't'],
);
const steel = record({ material: oneOf('steel'), t: mm(1, 15) });
const panel = record({ material: oneOf('osb'), t: mm(9, 22) });
const screw = { kind: 'screw', d: '6 mm', d1: '4 mm', fu: '600 MPa', thread: '60 mm', threadHead: '20 mm' };
const distances = {
  a1: mm(20, 150),
  a2: mm(20, 100),
  a3t: mm(5, 150),
  a3c: mm(20, 150),
  a4t: mm(20, 80),
  a4c: mm(20, 80),
};

const joints = some(
  {
    fastener: oneOf(
      { size: 'M12', grade: '4.6', washer: '36 mm' },
      '12 mm dowel S235',
      'M10 lag-screw 4.6',
      { kind: 'nail', d: '3.1 mm', head: '7 mm' },
      { kind: 'staple', d: '1.8 mm' },
      screw,
      { ...screw, inclination: '45 deg' },
    ),
    layers: oneOf(0, 1, 2, 3, 4, 5, 6).chain((index) =>
      fc.tuple(
        ...[
          [wood, wood],
          [wood, wood, wood],
          [steel, wood],
          [panel, wood],
          [wood, steel, wood],
          [steel, wood, steel],
          [wood, steel, wood, steel],
        ][index],
      ),
    ),
    layout: fc.oneof(
      some({ rows: oneOf(1, 2), perRow: oneOf(1, 3), ...distances }),
      oneOf({ circles: [{ count: 6, radius: '90 mm' }] }),
    ),
    forces: oneOf(
      { lateral: '5 kN' },
      { lateral: '0 kN' },
      { axial: '1 kN' },
      { lateral: '5 kN', axial: '1 kN' },
      { lateral: '5 kN', reversed: '2 kN' },
      { moment: '1 kN*m' },
    ),
    predrilled: fc.boolean(),
    closeFit: fc.boolean(),
  },
  ['fastener', 'layers', 'forces'],
);

test.each([
  ['ec5', 'medium-term'],
  ['nds', '10 years'],
  ['as1720', '5 months'],
  ['cib', 'normal'],
])(
  'under %s any joint is refused, or has finite results and passes only with each force checked',
  (code, duration) => {
    let checked = 0;
    fc.assert(
      fc.property(joints, (joint) => {
        let result;
        try {
          [result] = check(
            { version: 1, code, elements: [{ id: 'X', type: 'joint', service: 'dry', duration, ...joint }] },
            { exhibits: true },
          ).results;
        } catch (error) {
          if (error instanceof InputError) return;
          throw error;
        }
        result.checks.forEach(replay);
        if (result.checks.length > 0) checked++;
        const text = JSON.stringify(result, (_, value) =>
          typeof value === 'number' && !Number.isFinite(value) ? 'NaN' : value,
        );
        expect(text).not.toMatch(/NaN|Infinity|no finite result/);
        const needed = [
          ...(joint.forces.lateral || joint.forces.moment ? ['lateral'] : []),
          ...(joint.forces.axial ? ['withdrawal'] : []),
        ];
        if (result.status === 'pass') expect(result.checks.map(({ id }) => id)).toEqual(expect.arrayContaining(needed));
      }),
      { numRuns: 300 },
    );
    expect(checked).toBeGreaterThan(20);
  },
  60_000,
);
