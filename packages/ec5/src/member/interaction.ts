// The interaction expressions of 6.1.6, 6.2 and 6.3, on ratios of force to the capacity of the cross-section.
import { constant, type Term, term } from '@timbercodes/calc';

/** At least one is present. */
export interface BendingRatios {
  readonly my?: Term;
  readonly mz?: Term;
}

const km = /* @__PURE__ */ constant('k_m', 0.7, 'rectangular section', {
  label: 'redistribution factor',
  clause: 'EN 1995-1-1 6.1.6',
});

const noMoment = /* @__PURE__ */ constant('m_y', 0, 'no moment about y');

const expression = (clause: string): { readonly label: string; readonly clause: string } => ({
  label: 'interaction',
  clause: `EN 1995-1-1 ${clause}`,
});
const about = {
  e11: expression('(6.11)'),
  e12: expression('(6.12)'),
  e17: expression('(6.17), (6.18)'),
  e19: expression('(6.19), (6.20)'),
  e23: expression('(6.23)'),
  e24: expression('(6.24)'),
  e33: expression('(6.33)'),
  e35: expression('(6.35)'),
  biaxial: { label: 'interaction', clause: 'DIN EN 1995-1-1/NA 6.3.3' },
};

/** The bending terms of (6.11) and (6.12). */
function bendingSums({ my, mz }: BendingRatios): readonly [Term, Term] {
  if (my && mz) return [term('m_1', about.e11)`${my} + ${km} * ${mz}`, term('m_2', about.e12)`${km} * ${my} + ${mz}`];
  return my ? [my, term('m_2', about.e12)`${km} * ${my}`] : [term('m_1', about.e11)`${km} * ${mz as Term}`, mz as Term];
}

function greaterSum(ratios: BendingRatios): Term {
  if (!ratios.my || !ratios.mz) return (ratios.my ?? ratios.mz) as Term;
  const [m1, m2] = bendingSums(ratios);
  return term('m')`max(${m1}, ${m2})`;
}

/** Both moments, without axial force. */
export function biaxialBending(my: Term, mz: Term, kcrit: Term): Term[] {
  const plain = [...bendingSums({ my, mz }), term('eta_crit', about.e33)`${my} / ${kcrit}`];
  if (kcrit.value >= 1) return plain;
  return [
    ...plain,
    term('eta_A', about.biaxial)`${my} / ${kcrit} + ${mz}^2`,
    term('eta_B', about.biaxial)`(${my} / ${kcrit})^2 + ${mz}`,
  ];
}

export function withTension(t: Term, ratios: BendingRatios): Term {
  return term('eta', about.e17)`${t} + ${greaterSum(ratios)}`;
}

interface Stability {
  readonly kcy: Term;
  readonly kcz: Term;
  readonly stocky: boolean;
  /** Only where the compression edge is free over some length. */
  readonly kcrit?: Term;
}

export function withCompression(c: Term, ratios: BendingRatios, { kcy, kcz, stocky, kcrit }: Stability): Term[] {
  const { mz } = ratios;
  const expressions: Term[] = [];
  if (stocky) expressions.push(term('eta_0', about.e19)`${c}^2 + ${greaterSum(ratios)}`.after(kcy, kcz));
  else {
    const [m1, m2] = bendingSums(ratios);
    expressions.push(term('eta_y', about.e23)`${c} / ${kcy} + ${m1}`, term('eta_z', about.e24)`${c} / ${kcz} + ${m2}`);
  }
  if (!kcrit) return expressions;
  // These hold as My goes to zero, so that the least My makes no jump.
  const my = ratios.my ?? noMoment;
  expressions.push(term('eta_crit', about.e35)`(${my} / ${kcrit})^2 + ${c} / ${kcz}`);
  if (mz && kcrit.value < 1) {
    expressions.push(
      term('eta_A', about.biaxial)`${c} / ${kcy} + ${my} / ${kcrit} + ${mz}^2`,
      term('eta_B', about.biaxial)`${c} / ${kcz} + (${my} / ${kcrit})^2 + ${mz}`,
    );
  }
  return expressions;
}
