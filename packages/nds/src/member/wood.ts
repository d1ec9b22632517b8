// One piece of wood as the Supplement's tables see it, and its reference design values.
import { tabulated, type Term, term } from '@timbercodes/calc';
import { materialValue } from '@timbercodes/elements/member';
import type { Material, Property } from '@timbercodes/materials';
import { isNdsGlulam, type NdsGlulamValues, type NdsSize, ndsSize } from '@timbercodes/materials/nds';
import type { DesignValue, Product } from '../factors/design-value.js';
import { minimumModulus } from '../factors/modulus.js';
import { inInches, psi } from '../us-units.js';

/** `y` is the axis about which the depth h bends or buckles: the NDS's axis 1, and x-x of glulam. */
export type Axis = 'y' | 'z';

export const otherAxis = (axis: Axis): Axis => (axis === 'y' ? 'z' : 'y');

export interface Wood {
  readonly material: Material;
  readonly b: Term;
  readonly h: Term;
  readonly product: Product;
  readonly size: NdsSize;
  /** The field that names the material. */
  readonly path: string;
}

export function woodOf({ material, b, h }: Pick<Wood, 'material' | 'b' | 'h'>, path = 'material'): Wood {
  const size = ndsSize({ b: b.value, h: h.value });
  const sawn = size.class === 'lumber' ? 'lumber' : 'timber';
  const product = material.kind === 'glulam' ? 'glulam' : material.kind === 'lvl' ? 'scl' : sawn;
  return { material, b, h, product, size, path };
}

export const isSawn = ({ product }: Wood): boolean => product === 'lumber' || product === 'timber';

/** Whether this is strictly the weak axis of a section. */
export function isWeakAxis({ b, h }: Pick<Wood, 'b' | 'h'>, axis: Axis): boolean {
  return axis === 'y' ? b.value > h.value * (1 + 1e-9) : h.value > b.value * (1 + 1e-9);
}

const properties: Readonly<Record<DesignValue, Property>> = {
  Fb: 'fm',
  Ft: 'ft0',
  Fv: 'fv',
  Fc: 'fc0',
  FcPerp: 'fc90',
  E: 'E',
  Emin: 'E05',
};

/** Where a value acts. `reversed`: a hogging moment, or a bearing on the compression face of a layup. */
export interface Orientation {
  readonly axis: Axis;
  readonly reversed?: boolean;
}

type Column = readonly [key: keyof NdsGlulamValues, symbol: string, heading: string];
const aboutZ: Readonly<Partial<Record<DesignValue, Column>>> = {
  Fb: ['Fby', 'F_by', 'about y-y'],
  Emin: ['EminY', 'E_y_min', 'about y-y'],
};
const reversedAboutY: Readonly<Partial<Record<DesignValue, Column>>> = {
  Fb: ['FbNegative', 'F_bx_neg', 'top in tension'],
  FcPerp: ['FcPerpCompressionFace', 'F_c_perp', 'compression face'],
};

/** The reference design value: for glulam, that of the axis and face. */
export function referenceValue(wood: Wood, value: DesignValue, { axis, reversed }: Orientation): Term {
  const { material, path, product, h } = wood;
  const { grade, values } = material;
  if (value === 'Emin' && !values.E05 && values.E) return minimumModulus(values.E, product);
  const plain = materialValue(material, properties[value], path);
  if (!isNdsGlulam(grade)) return plain;

  const column = axis === 'z' ? aboutZ[value] : reversed ? reversedAboutY[value] : undefined;
  const listed = column
    ? tabulated(column[1], grade.psi[column[0]] * psi, `${grade.source}, ${column[2]}`, plain.about)
    : plain;
  if (value !== 'Fb' || axis === 'z' || grade.table !== '5B' || inInches(h.value) <= 15) return listed;
  const about = { ...plain.about, clause: 'NDS Supplement Table 5B', condition: 'deeper than 15 in' };
  return term('F_bx', about)`0.88 * ${listed}`;
}
