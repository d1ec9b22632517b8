// The three proposals that Larsen compares in the CIB-W18 essays (2011), 4.3. Characteristic values in N and mm.
import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** `prEN`: the draft Annex C of EN 1995-2. `riberholt`: CIB-W18 paper 19-7-2. `german`: the German and Austrian annexes. */
export type RodProposal = 'prEN' | 'riberholt' | 'german';

export type Adhesive = 'epoxy' | 'resorcinol' | 'polyurethane';

/** A steel rod glued into a drilled hole. */
export interface BondedRod {
  /** Outer diameter of the rod, and diameter of the hole. */
  readonly d: Value;
  readonly hole: Value;
  /** Glued length. */
  readonly la: Value;
  /** Only Riberholt's proposal reads it; epoxy if left out. */
  readonly adhesive?: Adhesive;
}

const sources: Readonly<Record<RodProposal, string>> = {
  prEN: 'prEN 1995-2 Annex C (draft)',
  riberholt: 'Riberholt, CIB-W18 paper 19-7-2',
  german: 'German and Austrian annexes to EN 1995-1-1',
};

/** Where a proposal for glued-in rods was published. */
export const rodProposalSource = (proposal: RodProposal): string => sources[proposal];

function equivalentDiameter({ d, hole }: BondedRod): Term {
  return term('d_equ', { unit: 'mm', label: 'equivalent diameter' })`
    min(${asTerm(hole, 'd_hole', 'mm')}, 1.15 * ${asTerm(d, 'd', 'mm')})`;
}

/** Volkersen's measure of how unevenly the bond is stressed along the rod, with the constant of the draft EN 1995-2. */
export function bondBrittleness(rod: BondedRod): Term {
  return term('omega', { label: 'brittleness of the bond', clause: sources.prEN, empirical: true })`
    0.016 * ${asTerm(rod.la, 'l_a', 'mm')} / sqrt(${equivalentDiameter(rod)})`;
}

function germanBondStrength(la: Term): Term {
  const about = {
    unit: 'MPa',
    label: 'bond strength',
    clause: sources.german,
    role: 'strength',
    empirical: true,
  } as const;
  if (la.value <= 250) return constant('f_k1', 4, 'glued length up to 250 mm', about);
  if (la.value <= 500) return term('f_k1', { ...about, condition: '250 mm < l_a ≤ 500 mm' })`5.25 - 0.005 * ${la}`;
  if (la.value <= 1000) return term('f_k1', { ...about, condition: '500 mm < l_a ≤ 1000 mm' })`3.5 - 0.0015 * ${la}`;
  throw new InputError(
    'la',
    `Found ${la.value} mm; the German rule gives a bond strength up to a glued length of 1000 mm.`,
  );
}

/** The axial force at which the bond of one rod fails. */
export function rodBondCapacity(rod: BondedRod, proposal: RodProposal): Term {
  const la = asTerm(rod.la, 'l_a', 'mm');
  const bond = term('R_bond_k', { unit: 'N', label: 'capacity of the bond of one rod', clause: sources[proposal] });
  if (proposal === 'german') return bond`pi * ${asTerm(rod.d, 'd', 'mm')} * ${la} * ${germanBondStrength(la)}`;
  if (proposal === 'riberholt') {
    const adhesive = rod.adhesive ?? 'epoxy';
    const about = { unit: 'N/mm^1.5', label: 'withdrawal parameter', role: 'strength' } as const;
    const f = constant('f_ws', adhesive === 'polyurethane' ? 167 : 133, `${sources.riberholt}, ${adhesive}`, about);
    return bond`${f} * ${equivalentDiameter(rod)} * sqrt(${la})`;
  }
  const omega = bondBrittleness(rod);
  const fv = constant('f_ax_k', 5.5, sources.prEN, { unit: 'MPa', label: 'bond strength', role: 'strength' });
  const tanh = term('tanh_omega')`1 - 2 / (exp(2 * ${omega}) + 1)`;
  return bond`pi * ${equivalentDiameter(rod)} * ${la} * ${fv} * ${tanh} / ${omega}`;
}

/** The force at which one rod yields. `kThread` is 0.9 for a threaded rod, except under the German rule. */
export function rodSteelCapacity(fy: Value, stressArea: Value, kThread: Value): Term {
  return term('R_steel_k', { unit: 'N', label: 'yield force of one rod' })`
    ${asTerm(kThread, 'k_thread')} * ${asTerm(fy, 'f_y', 'MPa')} * ${asTerm(stressArea, 'A_ef', 'mm2')}`;
}

/** The timber in tension at the ends of rods along the grain: the net section, at most 6 d by 6 d for each rod. */
export function rodTimberArea(
  section: { readonly b: Value; readonly h: Value },
  rods: Value,
  rod: Pick<BondedRod, 'd' | 'hole'>,
): Term {
  const [n, d, hole] = [asTerm(rods, 'n'), asTerm(rod.d, 'd', 'mm'), asTerm(rod.hole, 'd_hole', 'mm')];
  return term('A_t_ef', { unit: 'mm2', label: 'timber that the rods engage' })`
    min(${asTerm(section.b, 'b', 'mm')} * ${asTerm(section.h, 'h', 'mm')} - ${n} * pi * ${hole}^2 / 4, 36 * ${n} * ${d}^2)`;
}
