import { nonNegativeTerm, positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';

/** A square notch on the tension side at a support, in mm and MPa. */
export interface NotchedBeam {
  readonly b: Value;
  readonly h: Value;
  /** The depth that is left. */
  readonly remaining: Value;
  /** From the reaction to the corner. */
  readonly x: Value;
  readonly E: Value;
  readonly G: Value;
  /** In N/mm: 300 J/m² is 0.3. */
  readonly fractureEnergy: Value;
  /** Caps the result at the shear capacity of what is left, without which a shallow notch seems to carry any load. */
  readonly fv?: Value;
}

/** The shear force that splits a notch (Gustafsson, in Larsen's CIB-W18 essays, 3.7). Mean inputs give a mean, short-term load. */
export function notchFractureLoad(beam: NotchedBeam): Term {
  const [b, h] = [positiveTerm(beam.b, 'b', 'mm'), positiveTerm(beam.h, 'h', 'mm')];
  const hef = termInRange(beam.remaining, 'h_ef', 'mm', 'between 0 and h', (left) => left > 0 && left < h.value);
  const [E, G] = [positiveTerm(beam.E, 'E', 'MPa'), positiveTerm(beam.G, 'G', 'MPa')];
  const [alpha, beta] = [term('alpha')`${hef} / ${h}`, term('beta')`${nonNegativeTerm(beam.x, 'x', 'mm')} / ${h}`];
  const splitting = term('V_f', { unit: 'N', label: 'shear force at fracture', clause: 'Gustafsson' })`
    ${b} * ${hef} * sqrt(${positiveTerm(beam.fractureEnergy, 'G_f', 'N/mm')} / ${h}) / (sqrt(0.6 * (${alpha} - ${alpha}^2) / ${G}) + ${beta} * sqrt(6 * (1 / ${alpha} - ${alpha}^2) / ${E}))`;
  if (beam.fv === undefined) return splitting;
  return term('V_R', { unit: 'N', label: 'the lesser of fracture and shear' })`
    min(${splitting}, ${positiveTerm(beam.fv, 'f_v', 'MPa')} * ${b} * ${hef} / 1.5)`;
}
