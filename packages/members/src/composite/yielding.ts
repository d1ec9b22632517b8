// Larsen, CIB-W18 Essays (2011), 3.6, with the deflection found by integrating the curvature.
import { asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** Two parts of one modulus that lie on each other, on a simple span under uniform load. */
export interface YieldingBeam {
  readonly upper: { readonly b: Value; readonly h: Value };
  readonly lower: { readonly b: Value; readonly h: Value };
  readonly E: Value;
  readonly span: Value;
  readonly load: Value;
  /** One fastener's yield load, and the length of beam for each. */
  readonly yieldLoad: Value;
  readonly spacing: Value;
  /** The length from each support in which the fasteners count; below half the span. */
  readonly endZone: Value;
  /** The slips at which a fastener yields and fails. The result holds between them; without them, that is yours to check. */
  readonly slips?: { readonly yield: number; readonly failure: number };
}

/** The axial force in each part, the outer stresses (positive in tension) and the deflection are at mid-span. */
export type YieldingResponse = Readonly<
  Record<'N' | 'stressTop' | 'stressBottom' | 'deflection' | 'slipAtSupport' | 'slipAtZoneEnd' | 'greatestSlip', Term>
>;

const [inMm, inMm2, inMPa] = [{ unit: 'mm' }, { unit: 'mm2' }, { unit: 'MPa' }];

/** A jointed beam whose fasteners in the end zones have all yielded (Larsen 2011). Refuses one in which they have not. */
export function yieldingJointedBeam(beam: YieldingBeam): YieldingResponse {
  const length = (value: Value, symbol: string): Term => positiveTerm(value, symbol, 'mm');
  const [b1, h1] = [length(beam.upper.b, 'b_1'), length(beam.upper.h, 'h_1')];
  const [b2, h2] = [length(beam.lower.b, 'b_2'), length(beam.lower.h, 'h_2')];
  const [l, E, q] = [length(beam.span, 'l'), positiveTerm(beam.E, 'E', 'MPa'), positiveTerm(beam.load, 'q', 'N/mm')];
  const z = term('z')`${length(beam.endZone, 'l_z')} / ${l}`;
  if (z.value >= 0.5) throw new InputError('endZone', `found ${+beam.endZone} mm. Give less than half the span.`);
  const H = term('H', { unit: 'N/mm' })`${positiveTerm(beam.yieldLoad, 'R_y', 'N')} / ${length(beam.spacing, 'a')}`;
  const [A1, A2] = [term('A_1', inMm2)`${b1} * ${h1}`, term('A_2', inMm2)`${b2} * ${h2}`];
  const hc = term('h_c', inMm)`(${h1} + ${h2}) / 2`;
  const I0 = term('I_0', { unit: 'mm4' })`(${A1} * ${h1}^2 + ${A2} * ${h2}^2) / 12`;
  const c = term('c', { unit: '1/mm2' })`1 / ${A1} + 1 / ${A2} + ${hc}^2 / ${I0}`;
  const slipAt = (symbol: string, x: Term): Term =>
    term(symbol, {
      unit: 'mm',
      label: 'slip',
    })`${l}^2 / (24 * ${E}) * (${hc} * ${q} * ${l} * (1 - 6 * ${x}^2 + 4 * ${x}^3) / ${I0} - 12 * ${H} * ${c} * (${z} - ${z}^2 - ${x}^2))`;
  // Between the ends of the zone the slip has at most one turning point.
  const peak = term('xi')`min(${z}, max(0, 1 - 2 * ${H} * ${c} * ${I0} / (${hc} * ${q} * ${l})))`;
  const [slipAtSupport, slipAtZoneEnd] = [slipAt('u_A', asTerm(0, 'xi')), slipAt('u_B', z)];
  const turning = slipAt('u_xi', peak);
  const slips = [slipAtSupport, slipAtZoneEnd, turning];
  const greatestSlip = term('u_max', inMm)`max(${slipAtSupport}, ${slipAtZoneEnd}, ${turning})`;
  const least = Math.min(...slips.map(Number));
  if (least <= 0 || least < (beam.slips?.yield ?? 0))
    throw new InputError(
      'load',
      `gives a slip of ${least.toFixed(2)} mm, at which not all fasteners yield. Use the elastic method.`,
    );
  if (greatestSlip.value > (beam.slips?.failure ?? Infinity))
    throw new InputError(
      'load',
      `gives a slip of ${greatestSlip.value.toFixed(2)} mm, at which fasteners fail. Give a lower load.`,
    );
  const N = term('N', { unit: 'N', label: 'axial force in each part' })`${H} * ${z} * ${l}`;
  const rest = term('M_0', { unit: 'N*mm', label: 'moment that bends the parts' })`${q} * ${l}^2 / 8 - ${N} * ${hc}`;
  return {
    N,
    stressTop: term('sigma_top', inMPa)`-${N} / ${A1} - ${rest} * ${h1} / (2 * ${I0})`,
    stressBottom: term('sigma_bottom', inMPa)`${N} / ${A2} + ${rest} * ${h2} / (2 * ${I0})`,
    deflection: term(
      'w',
      inMm,
    )`(5 * ${q} * ${l}^4 / 384 - ${hc} * ${H} * ${l}^3 * ${z} * (3 - 4 * ${z}^2) / 24) / (${E} * ${I0})`,
    slipAtSupport,
    slipAtZoneEnd,
    greatestSlip,
  };
}
