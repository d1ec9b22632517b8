import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';

const ofFactor = { label: 'stability factor', clause: 'AS 1720.1 3.2.4, 3.3.3', role: 'stability' } as const;
const stocky = { ...ofFactor, condition: 'ρ S ≤ 10' };
const between = { ...ofFactor, condition: '10 < ρ S ≤ 20' };
const slender = { ...ofFactor, condition: 'ρ S > 20' };

/** k12 of beams and columns alike (AS 1720.1 3.2.4, 3.3.3), from the material constant and the slenderness coefficient. */
export function stabilityFactor(constantOfMaterial: Value, slenderness: Value, symbol = 'k_12'): Term {
  const [rho, S] = [asTerm(constantOfMaterial, 'rho'), asTerm(slenderness, 'S')];
  const x = rho.value * S.value;
  if (x <= 10) return term(symbol, stocky)`1`.after(rho, S);
  return x <= 20 ? term(symbol, between)`1.5 - 0.05 * ${rho} * ${S}` : term(symbol, slender)`200 / (${rho} * ${S})^2`;
}

/** k12 of a member that cannot buckle, and why. */
export const noBuckling = (why: string, symbol = 'k_12'): Term => constant(symbol, 1, why, ofFactor);

/** What the material constants rest on. */
export interface StabilityMaterial {
  /** The mean modulus, and f'b or f'c, in MPa. */
  readonly E: Value;
  readonly strength: Value;
  readonly seasoned: boolean;
  /** The share of the design action that lasts under a year. Less than 0.25 counts as 0.25, which is the default. */
  readonly temporaryShare?: Value;
}

const ofConstant = { label: 'material constant', clause: 'AS 1720.1 E2' };

/** rho_b of a beam or rho_c of a column (AS 1720.1 Appendix E2). */
export function materialConstant(of: 'beam' | 'column', material: StabilityMaterial): Term {
  const [E, f] = [asTerm(material.E, 'E', 'MPa'), asTerm(material.strength, 'f', 'MPa')];
  const r = asTerm(material.temporaryShare ?? 0.25, 'r');
  const rho = term(of === 'beam' ? 'rho_b' : 'rho_c', ofConstant);
  if (of === 'beam') {
    return material.seasoned
      ? rho`14.71 * (${E} / ${f})^(-0.48) * max(0.25, ${r})^(-0.061)`
      : rho`11.63 * (${E} / ${f})^(-0.435) * max(0.25, ${r})^(-0.11)`;
  }
  return material.seasoned
    ? rho`11.39 * (${E} / ${f})^(-0.408) * max(0.25, ${r})^(-0.074)`
    : rho`9.29 * (${E} / ${f})^(-0.367) * max(0.25, ${r})^(-0.146)`;
}

/** A beam bent about its major axis, and what holds it sideways. Lengths in mm. */
export interface RestrainedBeam {
  readonly b: Value;
  readonly d: Value;
  /** rho_b. */
  readonly materialConstant: Value;
  readonly heldEdge: 'compression' | 'tension';
  /** Lay; left out where the edge is held all along. */
  readonly spacing?: Value;
  /** Between restraints against twist, such as fly braces. */
  readonly torsionalSpacing?: Value;
}

const ofSlenderness = (equation: string, condition: string): Parameters<typeof term>[1] => ({
  label: 'slenderness coefficient',
  clause: `AS 1720.1 ${equation}`,
  condition,
});
const ofClose = { unit: 'mm', label: 'greatest spacing that counts as continuous', clause: 'AS 1720.1 Eq. 3.2(6)' };

/** S1 (AS 1720.1 3.2.3.2). Restraints that pass the test of Eq. 3.2(6) count as continuous. */
export function beamSlenderness(beam: RestrainedBeam): Term {
  const [b, d] = [asTerm(beam.b, 'b', 'mm'), asTerm(beam.d, 'd', 'mm')];
  if (beam.spacing === undefined) return continuouslyHeld(beam, b, d);
  const Lay = asTerm(beam.spacing, 'L_ay', 'mm');
  const close = term('L_ay_max', ofClose)`64 * ${d} * (${b} / (${asTerm(beam.materialConstant, 'rho_b')} * ${d}))^2`;
  if (Lay.value <= close.value) return continuouslyHeld(beam, b, d).after(Lay, close);
  const discrete =
    beam.heldEdge === 'compression'
      ? term(
          'S_1',
          ofSlenderness('Eq. 3.2(4)', 'compression edge held at points'),
        )`1.25 * ${d} / ${b} * sqrt(${Lay} / ${d})`
      : term(
          'S_1',
          ofSlenderness('Eq. 3.2(5)', 'tension edge held at points'),
        )`(${d} / ${b})^1.35 * (${Lay} / ${d})^0.25`;
  return discrete.after(close);
}

function continuouslyHeld({ heldEdge, torsionalSpacing }: RestrainedBeam, b: Term, d: Term): Term {
  if (heldEdge === 'compression') return term('S_1', ofSlenderness('3.2.3.2', 'compression edge held continuously'))`0`;
  if (torsionalSpacing === undefined) {
    return term('S_1', ofSlenderness('Eq. 3.2(7)', 'tension edge held continuously'))`2.25 * ${d} / ${b}`;
  }
  const braced = term(
    'S_1',
    ofSlenderness('Eq. 3.2(8)', 'tension edge held continuously, with restraints against twist'),
  );
  return braced`1.5 * ${d} / ${b} / sqrt((pi * ${d} / ${asTerm(torsionalSpacing, 'L_a_phi', 'mm')})^2 + 0.4)`;
}

/** g13 of AS 1720.1 Table 3.2: a column's effective length over its length, by what holds its ends. */
export const effectiveLengthFactors: Readonly<
  Record<'flat' | 'fixed' | 'two bolts' | 'fixed-pinned' | 'stud' | 'pinned' | 'fixed-sway' | 'cantilever', number>
> = {
  flat: 0.7,
  fixed: 0.7,
  'two bolts': 0.75,
  'fixed-pinned': 0.85,
  stud: 0.9,
  pinned: 1,
  'fixed-sway': 1.5,
  cantilever: 2,
};
