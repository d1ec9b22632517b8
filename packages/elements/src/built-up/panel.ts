import { assumed, given, type Term } from '@timbercodes/calc';
import { type Context, field, type Field, type Quantity, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { givenLength, warnIfImplausible } from '../member/index.js';

export type PanelFamily = 'plywood' | 'OSB' | 'particleboard' | 'fibreboard';

const families = {
  'EN 636-1': 'plywood',
  'EN 636-2': 'plywood',
  'EN 636-3': 'plywood',
  'OSB/2': 'OSB',
  'OSB/3': 'OSB',
  'OSB/4': 'OSB',
  P4: 'particleboard',
  P5: 'particleboard',
  P6: 'particleboard',
  P7: 'particleboard',
  'HB.LA': 'fibreboard',
  'HB.HLA': 'fibreboard',
  'MBH.LA': 'fibreboard',
  'MBH.HLS': 'fibreboard',
  'MDF.LA': 'fibreboard',
  'MDF.HLS': 'fibreboard',
} as const;

/** A wood-based panel by its European type. */
export type PanelProduct = keyof typeof families;

/** In the panel's plane, along the member: tension, compression, panel shear and rolling shear. */
export type PanelStrength = 'ft' | 'fc' | 'fv' | 'fr';

/** A panel with its maker's values: characteristic strengths and mean moduli, on the full thickness. */
export interface PanelFields {
  readonly product: PanelProduct;
  readonly t: Quantity;
  readonly E: Quantity;
  readonly ft?: Quantity;
  readonly fc?: Quantity;
  readonly fr?: Quantity;
  readonly density?: Quantity;
}

export interface Panel {
  readonly product: PanelProduct;
  readonly family: PanelFamily;
  /** Its field in the element. */
  readonly path: string;
  readonly t: Term;
  readonly E: Term;
  readonly density: Term;
  /** Characteristic. Refuses a value that the job leaves out. */
  strength(which: PanelStrength): Term;
}

const { described, optional, quantity } = field;

export function panelFields(): Shape<PanelFields> {
  const strength = (about: string): Field<number | undefined> =>
    described(`Characteristic strength in ${about}.`, optional(quantity('stress')));
  return {
    product: described(
      'Its type: EN 636 is plywood, P particleboard; HB, MBH and MDF are fibreboards.',
      field.choice(Object.keys(families) as PanelProduct[]),
    ),
    t: described('Thickness.', quantity('length')),
    E: described('Mean modulus in its plane, along the member.', quantity('stress')),
    ft: strength('tension along the member'),
    fc: strength('compression along the member'),
    fr: strength('rolling (planar) shear'),
    density: described('Mean, for self-weight.', optional(quantity('density'))),
  };
}

const labels = { ft: 'tensile', fc: 'compressive', fv: 'panel shear', fr: 'rolling shear' };
const heavy = { plywood: 700, OSB: 650, particleboard: 750, fibreboard: 950 };

export function panelOf(
  fields: PanelFields & { readonly fv?: Quantity },
  name: string,
  path: string,
  context: Context,
): Panel {
  const { product } = fields;
  const family = families[product];
  warnIfImplausible(fields.t, [3, 100], 'mm', `${path}.t`, context);
  warnIfImplausible(fields.E, [500, 25_000], 'MPa', `${path}.E`, context);
  const ofDensity = { unit: 'kg/m3', label: 'mean density' };
  return {
    product,
    family,
    path,
    t: givenLength(`t_${name}`, fields.t, `${path}.t`),
    E: given(`E_${name}`, fields.E, `${path}.E`, { unit: 'MPa', label: 'modulus of the panel' }),
    density:
      fields.density === undefined
        ? assumed(
            'rho_p',
            heavy[family],
            `The ${family} has no density: self-weight is from ${heavy[family]} kg/m3.`,
            ofDensity,
          )
        : given('rho_p', fields.density, `${path}.density`, ofDensity),
    strength(which) {
      const [value, label] = [fields[which], `${labels[which]} strength`];
      if (value === undefined)
        throw new InputError(`${path}.${which}`, `is missing, and a check needs it. Give the characteristic ${label}.`);
      warnIfImplausible(value, [0.2, which === 'fr' ? 5 : 80], 'MPa', `${path}.${which}`, context);
      return given(`f_${which.slice(1)}_p_k`, value, `${path}.${which}`, { unit: 'MPa', label, role: 'strength' });
    },
  };
}
