import { type Drawing, type ElementKind, field, type Field, type Mark, type Quantity } from '@timbercodes/profile';
import { rectangleMark } from '../member/drawing.js';
import { warnIfImplausible } from '../member/plausible.js';
import { walls } from './rules.js';
import { remarkOnSheathing, type Sheathing, sheathingFields } from './sheathing.js';

/** A sheathed timber-frame wall under a known design force in its plane. */
export interface Wall {
  readonly method?: 'A' | 'B';
  readonly height: Quantity;
  readonly panels: readonly Quantity[];
  readonly studSpacing: Quantity;
  readonly sheathing: readonly Sheathing[];
  readonly similarSlip?: boolean;
  readonly density?: Quantity;
  readonly forces: { readonly racking: Quantity; readonly permanent?: Quantity };
}

const { choice, described, list, object, optional, quantity } = field;

const wallField = (): Field<Wall> =>
  object<Wall>({
    method: described(
      'A (default): tied down at its ends. B: held along its sole plate.',
      optional(choice(['A', 'B'])),
    ),
    height: quantity('length'),
    panels: described(
      'Widths without openings: of each panel (A), or each length of wall (B).',
      list(quantity('length'), { max: 200 }),
    ),
    studSpacing: described('Clear distance between the studs.', quantity('length')),
    sheathing: described('One entry for each face.', list(object(sheathingFields()), { max: 2 })),
    similarSlip: described(
      'Whether the fasteners of two unlike faces have similar slip moduli, for method A.',
      optional(field.flag()),
    ),
    density: described('Characteristic density of the frame, for method B.', optional(quantity('density'))),
    forces: object<Wall['forces']>({
      racking: described('Design force along the top of the wall.', quantity('force', 'nonNegative')),
      permanent: described(
        'Design permanent load on the wall, less uplift, for method B.',
        optional(quantity('lineLoad', 'nonNegative')),
      ),
    }),
  });

function elevation({ panels, height, forces }: Wall): Drawing {
  let left = 0;
  const marks = panels.flatMap((width): Mark[] => {
    left += width;
    return [
      rectangleMark(left - width, 0, width, height, 'panel'),
      { type: 'dimension', from: [left - width, 0], to: [left, 0] },
    ];
  });
  marks.push(
    { type: 'dimension', from: [left, 0], to: [left, height] },
    { type: 'force', at: [0, height], direction: [1, 0], text: [{ value: forces.racking, unit: 'N' }] },
  );
  return { type: 'drawing', title: 'Panels', marks };
}

export const wall: ElementKind<Wall> = {
  type: 'wall',
  description: 'A sheathed timber-frame wall under a racking force',
  fields: wallField,
  evaluate(element, context) {
    warnIfImplausible(element.height, [300, 15_000], 'mm', 'height', context);
    warnIfImplausible(element.studSpacing, [100, 2000], 'mm', 'studSpacing', context);
    warnIfImplausible(element.density, [200, 1200], 'kg/m3', 'density', context);
    element.panels.forEach((width, index) => warnIfImplausible(width, [50, 50_000], 'mm', `panels[${index}]`, context));
    element.sheathing.forEach((face, index) => remarkOnSheathing(face, `sheathing[${index}]`, context));
    const found = context.rules(walls).check(element, context);
    return { ...found, exhibits: () => [elevation(element), ...(found.exhibits?.() ?? [])] };
  },
};
