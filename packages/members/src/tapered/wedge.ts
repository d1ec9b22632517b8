// Riberholt, CIB-W18/11-10-1: an orthotropic wedge with one edge along the grain and a force across it at its tip.
import { analysed, positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';

/** A = E0/G - 2ν and B = E0/E90. Riberholt takes 17 and 20 for spruce. */
export interface Orthotropy {
  readonly A: Value;
  readonly B: Value;
}

/** The roots β and δ of Riberholt's closed form (CIB-W18/11-10-1), which are real for A² ≥ 4 B. */
export function wedgeRoots(wood: Orthotropy): { readonly beta: Term; readonly delta: Term } {
  const B = positiveTerm(wood.B, 'B');
  const A = termInRange(wood.A, 'A', undefined, 'of at least 2 sqrt(B)', (found) => found >= 2 * Math.sqrt(B.value));
  return {
    beta: term('beta')`sqrt((${A} - sqrt(max(0, ${A}^2 - 4 * ${B}))) / 2)`,
    delta: term('delta')`sqrt((${A} + sqrt(max(0, ${A}^2 - 4 * ${B}))) / 2)`,
  };
}

const intervals = 400;

/**
 * The radial stress over M/W in a wedge of up to π/4 rad, on the ray at `ray` rad from its straight edge (Riberholt,
 * CIB-W18/11-10-1). Tested on glulam up to 14°, away from supports and apex; it does not predict solid timber.
 */
export function wedgeStressFactor(wood: Orthotropy, angle: Value, ray: Value): Term {
  const [A, B] = [positiveTerm(wood.A, 'A'), positiveTerm(wood.B, 'B')];
  const alpha = termInRange(angle, 'alpha', 'rad', 'above 0, up to pi/4', (found) => found > 0 && found <= Math.PI / 4);
  const theta = termInRange(ray, 'theta', 'rad', 'from 0 to alpha', (found) => found >= 0 && found <= alpha.value);
  // Simpson's rule serves every wood and every angle; the closed form needs real roots and loses its digits in a slim wedge.
  function integral(symbol: string, sines: number): Term {
    let total = 0;
    for (let step = 0; step <= intervals; step++) {
      const at = (alpha.value * step) / intervals;
      const [s, c] = [Math.sin(at), Math.cos(at)];
      const weight = step % intervals === 0 ? 1 : step % 2 ? 4 : 2;
      total += (weight * s ** sines * c ** (2 - sines)) / (c ** 4 + A.value * (s * c) ** 2 + B.value * s ** 4);
    }
    return analysed(
      symbol,
      (total * alpha.value) / (3 * intervals),
      `sin^${sines} cos^${2 - sines} / D over the wedge`,
    );
  }
  const [I1, I2, I3] = [integral('I_1', 0), integral('I_2', 1), integral('I_3', 2)];
  const D = term('D')`cos(${theta})^4 + ${A} * sin(${theta})^2 * cos(${theta})^2 + ${B} * sin(${theta})^4`;
  return term('F', { label: 'radial stress over M/W', clause: 'Riberholt, CIB-W18/11-10-1' })`
    tan(${alpha})^2 / 6 * abs(${I1} * sin(${theta}) - ${I2} * cos(${theta})) / ((${I1} * ${I3} - ${I2}^2) * ${D})`;
}
