import { assumed, given, tabulated, type Term, term } from '@timbercodes/calc';
import { stressArea } from '@timbercodes/connections';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { givenLength, pieceOf } from '../member/index.js';
import type { GluedRods, RodFields } from './glued-rods.js';
import type { RodGroup } from './rules.js';

function strengthOf(rod: RodFields, name: 'fy' | 'fu'): Term | undefined {
  const [typed, listed] = [rod[name], rod.grade?.[name]];
  const about = { unit: 'MPa', role: 'strength' } as const;
  if (typed && listed)
    throw new InputError(`rod.${name}`, 'stands beside grade, which gives it too. Keep one of them.');
  if (typed) return given(`f_${name[1]}`, typed, `rod.${name}`, about);
  return rod.grade && listed
    ? tabulated(`f_${name[1]}`, listed, `${rod.grade.source}, ${rod.grade.name}`, about)
    : undefined;
}

function refuseImpossible({ rod, section, count = 1, angle = 0, forces }: GluedRods): void {
  if (rod.hole < 0.8 * rod.d.d)
    throw new InputError(
      'rod.hole',
      `found ${rod.hole} mm, too narrow for a rod of ${rod.d.d} mm. Give the diameter of the hole.`,
    );
  if (rod.hole >= Math.min(section.b, section.h) || (angle === 0 && count * rod.hole ** 2 >= section.b * section.h))
    throw new InputError('section', `has no room for ${count} holes of ${rod.hole} mm.`);
  if ((rod.area ?? 0) > 0.79 * rod.d.d ** 2 * 1.01)
    throw new InputError(
      'rod.area',
      `found ${rod.area} mm2, more than a rod of ${rod.d.d} mm has. Give the area of one rod.`,
    );
  if (rod.length * Math.sin(angle) > section.h * (1 + 1e-9))
    throw new InputError(
      'rod.length',
      `found ${rod.length} mm, which at this angle passes through the depth of ${section.h} mm.`,
    );
  if (!forces.axial && !forces.lateral)
    throw new InputError('forces', 'has no force on the rods. Give axial or lateral, such as { axial: 60 kN }.');
}

export function rodGroupOf(element: GluedRods, context: Context): RodGroup {
  refuseImpossible(element);
  const { rod, layout = {}, forces } = element;
  const fy = strengthOf(rod, 'fy');
  if (!fy) throw new InputError('rod.fy', "is missing. Give the rod's yield strength, or a grade such as 4.6.");
  if (!element.method)
    context.assume('rod-method', 'The rods are checked by the rule of the German and Austrian annexes.', 'method');
  const d = givenLength('d', rod.d.d, 'rod.d');
  const threaded = rod.threaded ?? true;
  const ofArea = { unit: 'mm2', label: 'area in tension' };
  const ofAngle = { unit: 'rad', label: 'angle between rod and grain' };
  const force = (symbol: string, name: keyof typeof forces, value: number | undefined): Term | undefined =>
    value ? given(symbol, value, `forces.${name}`, { unit: 'N', role: 'loads' }) : undefined;
  return {
    piece: pieceOf(element, context),
    duration: element.duration,
    method: element.method ?? 'german',
    count: given('n', element.count ?? 1, 'count', { label: 'rods', role: 'geometry' }),
    d,
    hole: givenLength('d_hole', rod.hole, 'rod.hole'),
    la: givenLength('l_a', rod.length, 'rod.length'),
    area: rod.area
      ? given('A_ef', rod.area, 'rod.area', ofArea)
      : threaded
        ? stressArea(d)
        : term('A_ef', ofArea)`pi * ${d}^2 / 4`,
    fy,
    fu: strengthOf(rod, 'fu'),
    threaded,
    adhesive: rod.adhesive,
    angle:
      element.angle === undefined
        ? assumed('alpha', 0, 'The rods lie along the grain.', ofAngle)
        : given('alpha', element.angle, 'angle', ofAngle),
    spacing: givenLength('a_2', layout.spacing, 'layout.spacing'),
    edge: givenLength('a_4', layout.edge, 'layout.edge'),
    forces: {
      axial: force('F_ax_Ed', 'axial', forces.axial),
      lateral: force('F_la_Ed', 'lateral', Math.abs(forces.lateral ?? 0)),
      shear: force('V_Ed', 'shear', Math.abs(forces.shear ?? 0)),
    },
  };
}
