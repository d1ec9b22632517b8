import type { PlateValues } from '@timbercodes/connections/nail-plates';
import { type ElementKind, field, type Field, type Quantity, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { serviceField } from '../member/fields.js';
import { warnIfImplausible } from '../member/plausible.js';
import { nailPlates } from './rules.js';

/** Design forces on both plates together. `alpha` is from the plate's main axis; it pushes along that axis from 90° to 270°, and across it beyond 180°. */
interface Loaded {
  readonly F: Quantity;
  readonly M?: Quantity;
  readonly alpha: Quantity;
}

/** A joint with equal punched metal plates on both faces. */
export interface NailPlate {
  readonly service: string;
  readonly duration: string;
  readonly plate: PlateValues<Quantity>;
  readonly anchorages: readonly (Loaded & Readonly<Record<'area' | 'height' | 'beta', Quantity>>)[];
  readonly lines: readonly (Loaded & Readonly<Record<'length' | 'gamma', Quantity>>)[];
}

const { described, list, number, object, optional, quantity, refined, text } = field;

const angle = (most: number, about: string): Field<number> =>
  described(
    about,
    refined(quantity('angle', 'nonNegative'), (value) => {
      if (value > (most * Math.PI) / 180 + 1e-9)
        throw new InputError('', `is above ${most} deg. Give 0 to ${most} deg.`);
      return value;
    }),
  );

function nailPlateField(): Field<NailPlate> {
  const [stress, steel, slope] = [quantity('stress'), quantity('stiffness'), number({ min: -0.1, max: 0.1 })];
  const anchorage = { fa00: stress, fa9090: stress, k1: slope, k2: slope, alpha0: angle(90, 'Where k2 takes over.') };
  const strengths = { ft0: steel, fc0: steel, fv0: steel, ft90: steel, fc90: steel, fv90: steel };
  const shear = { gamma0: quantity('angle', 'any'), kv: number({ min: -1, max: 5 }) };
  const loaded: Shape<Loaded> = {
    F: described('Design force on both plates together.', quantity('force', 'nonNegative')),
    M: optional(quantity('moment', 'any')),
    alpha: angle(
      360,
      "Of the force to the plate's main axis: 0 pulls along it and 90 deg across it; 180 and 270 deg push.",
    ),
  };
  return object<NailPlate>({
    service: serviceField(),
    duration: text('a load duration'),
    plate: described(
      "The maker's characteristic values.",
      object<PlateValues>({ ...anchorage, ...strengths, ...shear }),
    ),
    anchorages: list(
      object<NailPlate['anchorages'][number]>({
        ...loaded,
        area: described('Effective area of one plate on this member.', quantity('area')),
        height: described('Greatest height of that area, across its longest side.', quantity('length')),
        beta: angle(90, 'Of the force to the grain.'),
      }),
      { max: 20 },
    ),
    lines: list(
      object<NailPlate['lines'][number]>({
        ...loaded,
        length: described('Of the plate along this joint line.', quantity('length')),
        gamma: angle(90, "Of the plate's main axis to the line."),
      }),
      { max: 20 },
    ),
  });
}

export const nailPlate: ElementKind<NailPlate> = {
  type: 'nail-plate',
  description: "A joint with punched metal plates, from the maker's values",
  fields: nailPlateField,
  evaluate(element, context) {
    for (const key of ['fa00', 'fa9090'] as const)
      warnIfImplausible(element.plate[key], [0.3, 10], 'MPa', `plate.${key}`, context);
    for (const key of ['ft0', 'fc0', 'fv0', 'ft90', 'fc90', 'fv90'] as const)
      warnIfImplausible(element.plate[key], [10, 1500], 'N/mm', `plate.${key}`, context);
    element.anchorages.forEach(({ area, height }, index) => {
      warnIfImplausible(area, [200, 1e6], 'mm2', `anchorages[${index}].area`, context);
      warnIfImplausible(height, [15, 1000], 'mm', `anchorages[${index}].height`, context);
    });
    element.lines.forEach(({ length }, index) =>
      warnIfImplausible(length, [15, 2000], 'mm', `lines[${index}].length`, context),
    );
    return context.rules(nailPlates).check(element, context);
  },
};
