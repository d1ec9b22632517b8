import { asTerm, positiveTerm, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { guide } from '../calibration/nordtest.js';
import { oneOf, requireBetween } from '../numerics/ranges.js';
import { dimensionsOf, type IBeamSection, requireStockyWeb, secondMoment } from './section.js';

/** How an I-beam was made to fail. A test that the web's buckling stopped is a failure in shear. */
export type IBeamMode = 'bending' | 'shear';

const isBending = (mode: IBeamMode): boolean => oneOf('mode', mode, ['bending', 'shear']) === 'bending';

/** The guide's model R_t for a reference strength in MPa: a moment in N*mm, or a shear force in N up to h_w = 58 b_w. */
export function iBeamModel(section: IBeamSection, mode: IBeamMode, reference: Value): Term {
  const dimensions = dimensionsOf(section);
  const { h, bw, hw, hb } = dimensions;
  const f = positiveTerm(reference, 'f_ref', 'MPa');
  const about = { label: 'prediction of the model', clause: guide };
  if (isBending(mode)) return term('R_t', { ...about, unit: 'N*mm' })`${f} * 2 * ${secondMoment(dimensions, 1)} / ${h}`;
  requireStockyWeb(dimensions, 58);
  return term('R_t', { ...about, unit: 'N' })`${f} * ${bw} * ${hb} * min(1, 29 * ${bw} / ${hw})`;
}

/** The moment or shear force at failure, from the total load. A bending test spans 18 h and is loaded at its third points. */
export function iBeamResistance(failureLoad: Value, section: IBeamSection, mode: IBeamMode): Term {
  const F = positiveTerm(failureLoad, 'F_u', 'N');
  if (!isBending(mode)) return term('V_u', { unit: 'N', label: 'shear force at failure', clause: guide })`${F} / 2`;
  return term('M_u', {
    unit: 'N*mm',
    label: 'moment at failure',
    clause: guide,
  })`${F} * 18 * ${dimensionsOf(section).h} / 6`;
}

/** The moment (N*mm) or stiffness (N*mm2) of an I-beam with timber flanges at 12 % moisture. From 11 to 13 % it stays as measured. */
export function iBeamAtReferenceMoisture(measured: Value, moisture: Value, quantity: 'moment' | 'stiffness'): Term {
  const isMoment = oneOf('quantity', quantity, ['moment', 'stiffness']) === 'moment';
  const value = isMoment ? positiveTerm(measured, 'M_u', 'N*mm') : positiveTerm(measured, 'EI_u', 'N*mm2');
  // Wood changes no more beyond fibre saturation, where the formulas would go on rising.
  requireBetween('moisture', valueOf(moisture), 1, 30);
  const u = asTerm(moisture, 'u');
  if (u.value >= 11 && u.value <= 13) return value;
  const step = term(isMoment ? 'M_12' : 'EI_12', { unit: value.unit, label: 'at 12 % moisture', clause: guide });
  return isMoment ? step`${value} * 34 / (46 - ${u})` : step`${value} * 70 / (82 - ${u})`;
}
