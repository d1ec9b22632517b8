// Which factors act on which design value (Tables 4.3.1, 5.3.1 and 8.3.1), short of those for stability.
import { type Annotation, constant, product, type Term } from '@timbercodes/calc';
import { isNdsLumber, isNdsTimber } from '@timbercodes/materials/nds';
import type { DesignValue } from '../factors/design-value.js';
import { formatConversionFactor, resistanceFactor } from '../factors/duration.js';
import {
  aboutIncising,
  aboutMoisture,
  dryService,
  incisingFactor,
  temperatureFactor,
  wetServiceFactor,
} from '../factors/service.js';
import { aboutBucklingStiffness } from '../factors/use.js';
import type { Conditions } from './conditions.js';
import { flatStiffnessOf, sizeFactorOf } from './size-factors.js';
import { isSawn, type Orientation, referenceValue, type Wood } from './wood.js';

const stress = (label: string): Annotation => ({ unit: 'MPa', label, clause: 'NDS 2.3' });

const results: Readonly<Record<DesignValue, readonly [symbol: string, about: Annotation]>> = {
  Fb: ['F_b_star', /* @__PURE__ */ stress('bending value before buckling')],
  Ft: ['F_t_adj', /* @__PURE__ */ stress('adjusted tension value')],
  Fv: ['F_v_adj', /* @__PURE__ */ stress('adjusted shear value')],
  Fc: ['F_c_star', /* @__PURE__ */ stress('compression value before buckling')],
  FcPerp: ['F_c_perp_adj', /* @__PURE__ */ stress('adjusted compression value across the grain')],
  E: ['E_adj', /* @__PURE__ */ stress('adjusted modulus of elasticity')],
  Emin: ['E_min_adj', /* @__PURE__ */ stress('adjusted modulus for stability')],
};

function moistureFactor(
  { product, material: { grade } }: Wood,
  value: DesignValue,
  reference: Term,
  size?: Term,
): Term {
  // Wet structural composite lumber is refused unless C_M is overridden.
  if (product === 'scl') return dryService;
  if (isNdsTimber(grade) && grade.species === 'SP') {
    return constant('C_M', 1, 'Southern Pine timbers are tabulated for wet service', aboutMoisture);
  }
  const withoutSize = value === 'Fc' && isNdsLumber(grade) && grade.table === '4B';
  return wetServiceFactor(product, value, reference.value * (withoutSize ? 1 : (size?.value ?? 1)));
}

const notIncised = /* @__PURE__ */ constant('C_i', 1, 'not incised', aboutIncising);
const notStiffened = /* @__PURE__ */ constant('C_T', 1, 'no sheathed truss chord', aboutBucklingStiffness);

const aboutShearReduction: Annotation = { label: 'shear reduction factor', clause: 'NDS 5.3.10', role: 'geometry' };
const reducedShear = /* @__PURE__ */ constant('C_vr', 0.72, 'a notch, a connection or an impact', aboutShearReduction);

/** C_vr of glulam, which is `reduced` at notches and connections and under impact. */
export function shearReductionOf({ product }: Wood, reduced: boolean, { context }: Conditions): Term | undefined {
  return product === 'glulam' && (reduced || context.overrides('Cvr'))
    ? context.factor('Cvr', reducedShear)
    : undefined;
}

/** How a design value is used. */
interface Use extends Orientation {
  /** C_D or lambda, for all but E, Emin and compression across the grain. */
  readonly time?: Term;
  /** A further factor that this use brings: C_r, C_vr or C_b. */
  readonly further?: Term;
}

/** A design value times all its factors but C_L, C_V, C_P and the C_fu of Fb. */
export function adjustedValue(wood: Wood, conditions: Conditions, value: DesignValue, use: Use): Term {
  const { method, wet, temperature, options, context } = conditions;
  const { axis, time, further } = use;
  const reference = referenceValue(wood, value, use);
  const size =
    value === 'Fb' || value === 'Ft' || value === 'Fc' ? sizeFactorOf(wood, value, axis, context) : undefined;

  const factors = time && method === 'asd' ? [reference, time] : [reference];
  factors.push(
    context.factor('CM', wet ? moistureFactor(wood, value, reference, size) : dryService),
    context.factor('Ct', temperatureFactor(value, temperature, wet)),
  );
  if (size) factors.push(size);
  const flat = value === 'E' || value === 'Emin' ? flatStiffnessOf(wood, value, axis) : undefined;
  if (flat) factors.push(flat);
  if (isSawn(wood)) {
    const incising = context.factor('Ci', options.incised ? incisingFactor(value) : notIncised);
    if (incising !== notIncised) factors.push(incising);
    if (value === 'Emin' && context.overrides('CT')) factors.push(context.factor('CT', notStiffened));
  }
  if (further) factors.push(further);
  if (method === 'lrfd' && value !== 'E') {
    factors.push(formatConversionFactor(value), resistanceFactor(value));
    if (time) factors.push(time);
  }
  return product(results[value][0], factors, results[value][1]);
}
