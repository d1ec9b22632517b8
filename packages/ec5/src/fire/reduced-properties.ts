import { constant, type Term, term } from '@timbercodes/calc';
import { type Charred, type Exposure, sectionLeft } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import { type Face, heatedPerimeter } from '@timbercodes/fire';
import { NotChecked } from '@timbercodes/profile';
import type { CharringRates } from './charring-rates.js';
import { fireClause } from './citation.js';
import { charredTo } from './effective-depth.js';
import { faceByFace, type FireMethod, type HeatFactors, heatFactor, whileSomeIsLeft } from './method.js';
import { protectedPhases } from './phases.js';

// The perimeter over the area, in 1/m, at which nothing is left of each property.
const properties = {
  m: { name: 'bending strength', limit: 200, equation: '4.2', unverified: false },
  c: { name: 'compressive strength', limit: 125, equation: '4.3', unverified: true },
  t: { name: 'tensile strength', limit: 330, equation: '4.4', unverified: true },
  E: { name: 'stiffness', limit: 330, equation: '4.4', unverified: true },
} as const;

/** The factors of EN 1995-1-2 4.2.3 at a time, from the way in which the faces char. */
export function perimeterFactors(
  piece: Piece,
  depths: (time: Term) => Charred['faces'],
  time: Term,
): Required<HeatFactors> {
  const full = constant('t_20', 20, fireClause('4.2.3'), {
    unit: 'min',
    label: 'time from which the factors apply in full',
  });
  const early = time.value < full.value;
  const faces = depths(early ? full : time);
  const section = sectionLeft(piece, faces);
  const perimeter = heatedPerimeter(section, Object.keys(faces) as Face[]);

  const factor = (key: keyof typeof properties): Term => {
    const { name, limit, equation, unverified } = properties[key];
    const about = { ...heatFactor(name), clause: fireClause(`4.2.3 (${equation})`), unverified };
    const symbol = `k_mod_fi_${key}`;
    if (section.consumed.value >= 1) {
      return term(symbol, { ...about, condition: 'nothing is left at 20 min' })`1 - ${time} / ${full}`;
    }
    const ratio = term('p_A_r', {
      unit: '1/m',
      label: 'heated perimeter over area',
      empirical: true,
    })`1000 * ${perimeter} / (${section.b} * ${section.h})`;
    const loss = term(`eta_${key}`, {
      label: `share of the ${name} that is lost`,
      unverified,
      empirical: true,
    })`${ratio} / ${limit}`;
    return early
      ? term(symbol, { ...about, condition: 't < 20 min' })`1 - min(1, ${loss}) * ${time} / ${full}`
      : whileSomeIsLeft(term(symbol, about)`1 - ${loss}`, () => loss);
  };
  return {
    bending: () => factor('m'),
    compression: () => factor('c'),
    tension: () => factor('t'),
    stiffness: () => factor('E'),
    shear: () =>
      constant('k_mod_fi_v', 1, `${fireClause('4.2.3')} does not reduce shear`, heatFactor('shear strength')),
  };
}

/** The reduced properties method (EN 1995-1-2 4.2.3), for softwood heated on three or four sides. */
export function reducedProperties(piece: Piece, exposure: Exposure, rates: CharringRates): FireMethod {
  if (piece.material.kind === 'hardwood' || exposure.faces.length < 3) {
    throw new NotChecked('The reduced properties method is for softwood heated on three or four sides.', 'fire.method');
  }
  const depths = faceByFace(exposure, (protection) => {
    const phases = protection && protectedPhases(protection, rates.flat);
    return (time) => {
      const char = charredTo(time, rates.notional, phases);
      return { char, lost: char };
    };
  });
  return {
    clause: fireClause('4.2.3'),
    at: (time) => ({ faces: depths(time), factors: () => perimeterFactors(piece, depths, time) }),
  };
}
