// Elastic buckling of orthotropic plates on four simple supports (Larsen, CIB-W18 Essays, 2011, 3.8; CIB 1979 7.1.1).
// No imperfection, creep or safety factor is included. The coefficients are Rayleigh-Ritz values for a long plate.
import { asTerm, interpolate, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

export interface Plate {
  readonly t: Value;
  /** Across the normal stress. */
  readonly width: Value;
  /** Counts in uniform compression alone. Left out, the plate is long, which is safe for any length. */
  readonly length?: Value;
  /** The moduli in bending, of strips along the length and across the width. Poisson's ratios are taken as 0. */
  readonly along: Value;
  readonly across: Value;
  readonly G: Value;
}

export interface PlateBuckling {
  /** The torsional stiffness over the mean bending stiffness: 1 if isotropic, about 0.25 for plywood. */
  readonly torsionRatio: Term;
  /** The critical stress at the compressed edge, and the critical shear stress. */
  readonly normal: Term;
  readonly shear: Term;
  readonly warnings: readonly string[];
}

/** By the stress at the other edge over that at the compressed one: k at torsion ratios of 0, 0.2, … 1. */
const normalRows: readonly (readonly [number, readonly number[]])[] = [
  [-2, [30.09, 34.87, 39.62, 44.36, 49.09, 53.8]],
  [-1, [13.39, 15.49, 17.59, 19.69, 21.79, 23.88]],
  [-0.5, [7, 8.29, 9.57, 10.85, 12.11, 13.38]],
  [0, [3.93, 4.71, 5.49, 6.26, 7.04, 7.81]],
  [0.5, [2.66, 3.19, 3.72, 4.26, 4.79, 5.32]],
  [1, [2, 2.4, 2.8, 3.2, 3.6, 4]],
];
const shearRow = [3.29, 3.74, 4.17, 4.57, 4.96, 5.34];

const ofCoefficient = { label: 'buckling coefficient' };
const lookUp = (symbol: string, beta: Term, row: readonly number[], what: string): Term =>
  interpolate(
    symbol,
    beta,
    { source: `long plate, ${what}`, rows: row.map((k, index) => [index / 5, k]) },
    ofCoefficient,
  );

function normalCoefficient(beta: Term, mu: Term): Term {
  if (!(mu.value >= -2 && mu.value <= 1))
    throw new InputError('stressRatio', `found ${mu.value}. Give a ratio from -2 to 1.`);
  const next = normalRows.findIndex(([at]) => at >= mu.value);
  const [[to, upper], lower] = [normalRows[next] as (typeof normalRows)[number], normalRows[next - 1]];
  const high = lookUp('k_sigma', beta, upper, `stress ratio ${to}`);
  if (!lower || to === mu.value) return high;
  const low = lookUp('k_sigma_lo', beta, lower[1], `stress ratio ${lower[0]}`);
  const share = term('xi')`(${to} - ${mu}) / ${to - lower[0]}`;
  return term('k_sigma', ofCoefficient)`1 / (${share} / ${low} + (1 - ${share}) / ${high.named('k_sigma_hi')})`;
}

/** Critical stresses. `stressRatio` is 1 in uniform compression, -1 in pure bending, and at least -2. */
export function plateBuckling(plate: Plate, stressRatio: Value = 1): PlateBuckling {
  const [t, a] = [positiveTerm(plate.t, 't', 'mm'), positiveTerm(plate.width, 'a', 'mm')];
  const strip = (symbol: string, E: Term): Term =>
    term(symbol, { unit: 'N*mm', label: 'stiffness of a strip' })`${E} * ${t}^3 / 12`;
  const DL = strip('D_L', positiveTerm(plate.along, 'E_L', 'MPa'));
  const DT = strip('D_T', positiveTerm(plate.across, 'E_T', 'MPa'));
  const beta = term('beta_2')`${positiveTerm(plate.G, 'G', 'MPa')} * ${t}^3 / (6 * sqrt(${DL} * ${DT}))`;
  let k = normalCoefficient(beta, asTerm(stressRatio, 'mu'));
  if (plate.length !== undefined && +stressRatio === 1) {
    const aspect = term('beta_1')`${positiveTerm(plate.length, 'l', 'mm')} / ${a} * (${DT} / ${DL})^0.25`;
    const fewer = Math.max(1, Math.floor(aspect.value));
    const waves = asTerm(aspect.value ** 2 > fewer * (fewer + 1) ? fewer + 1 : fewer, 'm');
    k = term('k_sigma', ofCoefficient)`(${waves} / ${aspect})^2 + 2 * ${beta} + (${aspect} / ${waves})^2`;
  }
  const kT = lookUp('k_tau', beta, shearRow, 'shear');
  return {
    torsionRatio: beta,
    normal: term('sigma_crit', {
      unit: 'MPa',
      label: 'critical stress',
    })`${k} * pi^2 * sqrt(${DL} * ${DT}) / (${t} * ${a}^2)`,
    shear: term('tau_crit', {
      unit: 'MPa',
      label: 'critical shear stress',
    })`${kT} * pi^2 * (${DT}^3 * ${DL})^0.25 / (${t} * ${a}^2)`,
    warnings:
      beta.value > 1 + 1e-9 ? ['The torsion ratio is above 1, where the table ends: its last column is used.'] : [],
  };
}

/** sigma / sigma_crit + (tau / tau_crit)^2, which is at most 1 until the plate buckles. */
export function plateInteraction(critical: Pick<PlateBuckling, 'normal' | 'shear'>, normal: Value, shear: Value): Term {
  return term('eta', {
    label: 'utilisation',
  })`${asTerm(normal, 'sigma', 'MPa')} / ${critical.normal} + (${asTerm(shear, 'tau', 'MPa')} / ${critical.shear})^2`;
}

/** A long plate fails before it buckles while width over thickness is below these times sqrt(E / f); E is alike both ways. */
export function stockyPlateFactors(torsionRatio: Value = 1): Readonly<Record<'compression' | 'shear', Term>> {
  const beta = asTerm(torsionRatio, 'beta_2');
  if (!(beta.value >= 0 && beta.value <= 1))
    throw new InputError('torsionRatio', `found ${beta.value}. Give a ratio from 0 to 1.`);
  const factor = (k: Term): Term => term('c')`pi * sqrt(${k} / 12)`;
  return {
    compression: factor(normalCoefficient(beta, asTerm(1, 'mu'))),
    shear: factor(lookUp('k_tau', beta, shearRow, 'shear')),
  };
}
