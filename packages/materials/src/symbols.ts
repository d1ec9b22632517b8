import type { Annotation } from '@timbercodes/calc';
import type { BasisName, Property } from './material.js';

const strength = (label: string): Annotation => ({ unit: 'MPa', role: 'strength', label });

const general: Readonly<Record<Property, readonly [symbol: string, about: Annotation]>> = {
  fm: ['f_m', /* @__PURE__ */ strength('bending strength')],
  ft0: ['f_t_0', /* @__PURE__ */ strength('tensile strength')],
  ft90: ['f_t_90', /* @__PURE__ */ strength('tensile strength across the grain')],
  fc0: ['f_c_0', /* @__PURE__ */ strength('compressive strength')],
  fc90: ['f_c_90', /* @__PURE__ */ strength('compressive strength across the grain')],
  fv: ['f_v', /* @__PURE__ */ strength('shear strength')],
  E: ['E', /* @__PURE__ */ strength('mean modulus of elasticity')],
  E05: ['E_min', /* @__PURE__ */ strength('modulus of elasticity for stability')],
  E90: ['E_90_mean', /* @__PURE__ */ strength('mean modulus across the grain')],
  G: ['G_mean', /* @__PURE__ */ strength('mean shear modulus')],
  G05: ['G_0_05', /* @__PURE__ */ strength('shear modulus for stability')],
  density: ['rho_k', { unit: 'kg/m3', label: 'characteristic density' }],
  densityMean: ['rho_mean', { unit: 'kg/m3', label: 'mean density' }],
  specificGravity: ['G', { label: 'specific gravity' }],
  depthExponent: ['s', { label: 'exponent of the size effect' }],
};

const byBasis: Readonly<Record<string, Readonly<Partial<Record<Property, string>>>>> = {
  en: {
    fm: 'f_m_k',
    ft0: 'f_t_0_k',
    ft90: 'f_t_90_k',
    fc0: 'f_c_0_k',
    fc90: 'f_c_90_k',
    fv: 'f_v_k',
    E: 'E_0_mean',
    E05: 'E_0_05',
  },
  nds: { fm: 'F_b', ft0: 'F_t', ft90: 'F_rt', fc0: 'F_c', fc90: 'F_c_perp', fv: 'F_v', depthExponent: 'n' },
  as1720: { fm: 'f_b', ft0: 'f_t', ft90: 'f_tp', fc0: 'f_c', fc90: 'f_p', fv: 'f_s', E05: 'E_05' },
  cib: { E: 'E_0_mean', E05: 'E_0', specificGravity: 'rho' },
};

export const properties = /* @__PURE__ */ Object.keys(general) as readonly Property[];

export const symbolOf = (property: Property, basis: BasisName): string =>
  byBasis[basis]?.[property] ?? general[property][0];

/** The unit, label and role of a property. */
export const aboutOf = (property: Property): Annotation => general[property][1];
