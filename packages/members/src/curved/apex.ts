// The polynomials fitted to Blumer's plate theory, as in EN 1995-1-1 6.4.3 and Larsen's CIB-W18 essays (2011).
import { positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';

/** The middle of a symmetric beam, in mm and rad. Double tapered: no `curve`. Curved: no `slope`. Pitched cambered: both. */
export interface Apex {
  readonly b: Value;
  readonly h: Value;
  /** Of the top edge at the apex, up to 25°. */
  readonly slope?: Value;
  /** The radius of the soffit, and the slope of the straight legs that it joins. */
  readonly curve?: { readonly radius: Value; readonly legSlope: Value };
}

const steepest = (25.001 * Math.PI) / 180;
const slopeOf = (slope: Value): Term =>
  termInRange(slope, 'alpha_ap', 'rad', 'from 0 to 25 deg', (found) => found >= 0 && found <= steepest);

/** The radius at half the depth of a curve, in mm. */
export function meanRadius(innerRadius: Value, depth: Value): Term {
  return term('r', { unit: 'mm', label: 'radius at half the depth' })`
    ${positiveTerm(innerRadius, 'r_in', 'mm')} + ${positiveTerm(depth, 'h_ap', 'mm')} / 2`;
}

function ratios({ h, slope, curve }: Apex): { readonly t?: Term; readonly p?: Term } {
  const depth = positiveTerm(h, 'h_ap', 'mm');
  return {
    t: slope === undefined ? undefined : term('t_ap', { label: 'pitch' })`tan(${slopeOf(slope)})`,
    p: curve && term('p', { label: 'depth over radius' })`${depth} / ${meanRadius(curve.radius, depth)}`,
  };
}

/** The bending stress at the soffit of the apex over 6 M / (b h²), after Blumer. */
export function apexBendingFactor(apex: Apex, symbol = 'k_l'): Term {
  const { t, p } = ratios(apex);
  const k = term(symbol, { label: 'factor on the bending stress at the apex', role: 'geometry' });
  if (!p) return k`1 + 1.4 * ${t ?? 0} + 5.4 * ${t ?? 0}^2`;
  if (!t) return k`1 + 0.35 * ${p} + 0.6 * ${p}^2`;
  return k`1 + 1.4 * ${t} + 5.4 * ${t}^2 + (0.35 - 8 * ${t}) * ${p} + (0.6 + 8.3 * ${t} - 7.8 * ${t}^2) * ${p}^2 + 6 * ${t}^2 * ${p}^3`;
}

/** The greatest stress across the grain at the apex over 6 M / (b h²), after Blumer. It is tension where M straightens the beam. */
export function apexTensionFactor(apex: Apex, symbol = 'k_p'): Term {
  const { t, p } = ratios(apex);
  const k = term(symbol, { label: 'factor for the stress across the grain', role: 'geometry' });
  if (!p) return k`0.2 * ${t ?? 0}`;
  if (!t) return k`0.25 * ${p}`;
  return k`0.2 * ${t} + (0.25 - 1.5 * ${t} + 2.6 * ${t}^2) * ${p} + (2.1 * ${t} - 4 * ${t}^2) * ${p}^2`;
}

/** The volume of the apex zone in mm³: between the tangent points, or over a flat soffit within half the depth of the apex. */
export function apexVolume({ b: breadth, h: depth, slope, curve }: Apex): Term {
  const [b, h] = [positiveTerm(breadth, 'b', 'mm'), positiveTerm(depth, 'h_ap', 'mm')];
  const V = term('V_ap', { unit: 'mm3', label: 'volume of the apex zone' });
  if (!curve) return V`${b} * ${h}^2 * (1 - tan(${slopeOf(slope ?? 0)}) / 4)`;
  const [r, beta] = [positiveTerm(curve.radius, 'r_in', 'mm'), positiveTerm(curve.legSlope, 'beta', 'rad')];
  if (slope === undefined) return V`${beta} * ${b} * (${h}^2 + 2 * ${h} * ${r})`;
  const alpha = slopeOf(slope);
  return V`${b} * ((${r} + ${h})^2 * sin(${beta}) * cos(${alpha}) / cos(${alpha} - ${beta}) - ${beta} * ${r}^2)`;
}

/** The strength left in laminations that were bent to a radius, both in mm (CIB code 1979, 5.2.3; EN 1995-1-1 (6.49)). */
export function curvatureFactor(innerRadius: Value, lamination: Value, symbol = 'k_r'): Term {
  return term(symbol, { label: 'factor for bent laminations', role: 'geometry' })`
    min(1, 0.76 + 0.001 * ${positiveTerm(innerRadius, 'r_in', 'mm')} / ${positiveTerm(lamination, 't', 'mm')})`;
}
