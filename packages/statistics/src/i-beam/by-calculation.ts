import { constant, least, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { guide } from '../calibration/nordtest.js';
import { oneOf } from '../numerics/ranges.js';
import { type Dimensions, dimensionsOf, type IBeamSection, requireStockyWeb, secondMoment } from './section.js';

/** The rules that the Nordtest guide compares, as they stood in 1994. `ec5` is ENV 1995-1-1:1993. */
export type IBeamRules = 'ec5' | 'finland' | 'norway' | 'sweden';

/** Characteristic values in MPa: of the flanges (`fm`, `ft`, `Ef`) and of the web. The moduli are those for strength. */
export interface IBeamMaterials {
  readonly fm: Value;
  readonly ft: Value;
  readonly Ef: Value;
  readonly Ew: Value;
  /** Panel shear. */
  readonly fp: Value;
  /** Tension and compression in the web's plane. Only `ec5` reads them. */
  readonly fwt?: Value;
  readonly fwc?: Value;
}

/** The flanges and webs of the guide's example under each set of rules (SP Report 1994:60E, chapter 4). */
export const nordtestMaterials: Readonly<Record<IBeamRules, IBeamMaterials>> = {
  ec5: { fm: 30, ft: 18, Ef: 8000, Ew: 2100, fp: 13, fwt: 18, fwc: 19 },
  finland: { fm: 29.9, ft: 19.5, Ef: 7800, Ew: 3150, fp: 10.8, fwt: 16.8, fwc: 12.7 },
  norway: { fm: 30, ft: 18, Ef: 8750, Ew: 3500, fp: 12, fwt: 20, fwc: 20 },
  sweden: { fm: 30, ft: 20, Ef: 8700, Ew: 3500, fp: 12, fwt: 20, fwc: 20 },
};

export const iBeamRules: readonly IBeamRules[] = ['ec5', 'finland', 'norway', 'sweden'];

const stress = (value: Value | undefined, symbol: string): Term => positiveTerm(value ?? NaN, symbol, 'MPa');
const moment = (label: string) => ({ unit: 'N*mm', label, clause: guide });

function depthFactor(symbol: string, depth: Term, reference: number, most: number): Term {
  const href = constant('h_ref', reference, guide, { unit: 'mm' });
  return term(symbol, { label: 'depth factor' })`min(max((${href} / ${depth})^0.2, 1), ${most})`;
}

function eurocodeMoment({ b, h, hf, hb }: Dimensions, materials: IBeamMaterials, I: Term, r: Term): Term {
  const greater = term('h_t', { unit: 'mm', label: 'greater side of a flange' })`max(${b}, ${hf})`;
  const limits = [
    term(
      'M_m',
      moment('edge of the flange'),
    )`2 * ${I} * ${depthFactor('k_h_m', hf, 150, 1.3)} * ${stress(materials.fm, 'f_m')} / ${h}`,
    term(
      'M_t',
      moment('middle of the flange'),
    )`2 * ${I} * ${depthFactor('k_h_t', greater, 150, 1.3)} * ${stress(materials.ft, 'f_t')} / (${h} - ${hf})`,
    term(
      'M_w',
      moment('edge of the web'),
    )`2 * ${I} * min(${stress(materials.fwt, 'fwt')}, ${stress(materials.fwc, 'fwc')}) / (${r} * ${hb})`,
  ];
  return least('M_k', limits, moment('characteristic moment'));
}

/** The characteristic moment of a laterally supported I-beam by calculation, in N*mm. */
export function iBeamMoment(section: IBeamSection, materials: IBeamMaterials, under: IBeamRules): Term {
  const rules = oneOf('rules', under, iBeamRules);
  const dimensions = dimensionsOf(section);
  const r = term('r', {
    label: 'ratio of the moduli',
  })`${stress(materials.Ew, 'E_w')} / ${stress(materials.Ef, 'E_f')}`;
  const I = secondMoment(dimensions, r);
  if (rules === 'ec5') return eurocodeMoment(dimensions, materials, I, r);
  const { h, hf } = dimensions;
  const about = moment('characteristic moment');
  const flange = term(
    'M_k',
    about,
  )`2 * ${I} / ((${h} - ${hf}) / ${stress(materials.ft, 'f_t')} + ${hf} / ${stress(materials.fm, 'f_m')})`;
  if (rules !== 'norway') return flange;
  return term(
    'M_k',
    about,
  )`${depthFactor('k_h', hf, 200, 1.15)} * ${flange.with({ label: 'without the depth factor' }, 'M_0')}`;
}

/** The characteristic shear force of an I-beam with a jointed, unstiffened web by calculation, in N. */
export function iBeamShear(section: IBeamSection, materials: IBeamMaterials, under: IBeamRules): Term {
  const dimensions = dimensionsOf(section);
  const { bw, hw, hb } = dimensions;
  const fp = stress(materials.fp, 'f_p');
  const strength = (condition?: string) =>
    term('f_v', { unit: 'MPa', label: 'shear strength with buckling', condition });
  let fv = fp;
  if (oneOf('rules', under, iBeamRules) !== 'finland') {
    requireStockyWeb(dimensions, 70);
    fv = strength()`${fp} * min(1, 35 * ${bw} / ${hw})`;
  } else if (hw.value >= 27 * bw.value) {
    const k = constant('k', 1.3, 'an unstiffened web with G / E = 0.4');
    fv = strength('h_w ≥ 27 b_w')`min(${fp}, 3.3 * ${k} * ${stress(materials.Ew, 'E_w')} * (${bw} / ${hw})^2)`;
  }
  const joint = constant('k_j', 0.5, 'a jointed web');
  return term('V_k', {
    unit: 'N',
    label: 'characteristic shear force',
    clause: guide,
  })`${joint} * ${bw} * ${hb} * ${fv}`;
}
