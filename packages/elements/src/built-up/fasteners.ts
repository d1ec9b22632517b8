import { given, type Term, term } from '@timbercodes/calc';
import { type Context, field, type Field, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { givenLength, warnIfImplausible } from '../member/index.js';

/** The fasteners between a flange and the web. */
export interface FastenerFields {
  readonly spacing: Quantity;
  readonly widestSpacing?: Quantity;
  readonly rows?: number;
  readonly slipModulus: Quantity;
  readonly capacity?: Quantity;
}

export interface Fasteners {
  /** The length of member for each fastener: for stiffness, and where the shear is greatest. */
  readonly spacing: Term;
  readonly closest: Term;
  readonly slipModulus: Term;
  readonly capacity?: Term;
}

/** Keys whose values each code works out in its own way. */
export const fastenersByCode: readonly string[] = ['slipModulus', 'capacity'];

const { described, optional, quantity } = field;

export function fastenersField(about: string): Field<FastenerFields> {
  const fields = field.object<FastenerFields>({
    spacing: described('Along one row; where the shear is greatest, if it varies.', quantity('length')),
    widestSpacing: described('Where the spacing follows the shear force: its greatest.', optional(quantity('length'))),
    rows: described('Rows side by side; 1 if left out.', optional(field.count(20))),
    slipModulus: described('Of one fastener in service (K_ser).', quantity('stiffness')),
    capacity: described('Characteristic lateral capacity of one fastener.', optional(quantity('force'))),
  });
  const checked = field.refined(fields, (one) => {
    const { spacing, widestSpacing = spacing } = one;
    if (widestSpacing >= spacing && widestSpacing <= 4 * spacing * (1 + 1e-9)) return one;
    throw new InputError('widestSpacing', 'must be from 1 to 4 times spacing.');
  });
  return described(about, checked);
}

/** The characteristic capacity at `path`; where it is left out, the check `id` is recorded as not made. */
export function capacityOf(value: number | undefined, id: string, path: string, context: Context): Term | undefined {
  if (value !== undefined)
    return given('F_Rk', value, path, { unit: 'N', label: 'characteristic capacity', role: 'strength' });
  context.skip(id, `The connection is not checked. Give its characteristic capacity as ${path}.`, path);
  return undefined;
}

export function fastenersOf(fields: FastenerFields, name: string, path: string, context: Context): Fasteners {
  warnIfImplausible(fields.spacing, [10, 2000], 'mm', `${path}.spacing`, context);
  warnIfImplausible(fields.slipModulus, [50, 200_000], 'N/mm', `${path}.slipModulus`, context);
  context.assume('fastener-distances', 'The spacings and edge distances of the fasteners are not checked.', path);
  const about = { unit: 'mm', label: 'length for each fastener' };
  const least = givenLength(`s_${name}`, fields.spacing, `${path}.spacing`);
  const most = givenLength('s_max', fields.widestSpacing, `${path}.widestSpacing`);
  const each = (along: Term): Term =>
    fields.rows ? term(`s_${name}_each`, about)`${along} / ${given('n_r', fields.rows, `${path}.rows`)}` : along;
  if (most)
    context.assume(
      'graded-fasteners',
      'The spacing of the fasteners follows the shear force.',
      `${path}.widestSpacing`,
    );
  const closest = each(least);
  return {
    spacing: most
      ? each(term('s_ef', { unit: 'mm', label: 'effective spacing' })`0.75 * ${least} + 0.25 * ${most}`)
      : closest,
    closest,
    slipModulus: given(`K_${name}`, fields.slipModulus, `${path}.slipModulus`, { unit: 'N/mm', label: 'slip modulus' }),
    capacity: capacityOf(fields.capacity, 'fasteners', `${path}.capacity`, context),
  };
}
