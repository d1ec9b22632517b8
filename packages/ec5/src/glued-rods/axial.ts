// The rods along their axes, and the timber round them.
import { constant, least, type Term, term } from '@timbercodes/calc';
import { rodBondCapacity, rodProposalSource, rodSteelCapacity, rodTimberArea } from '@timbercodes/connections';
import type { RodGroup } from '@timbercodes/elements/glued-rods';
import type { JointVerdict } from '@timbercodes/elements/joint';
import { materialValue } from '@timbercodes/elements/member';
import { type Context, ratio } from '@timbercodes/profile';
import { clause } from '../joint/clauses.js';
import { splittingCapacity } from '../joint/splitting.js';

/** The design value of a capacity of the bond or the timber, with the factor for connections unless another is given. */
export type Factored = (symbol: string, characteristic: Term, gammaM?: Term) => Term;

/** Bond and steel have factors of their own, so the lesser is taken after them. */
export function axialVerdict(rods: RodGroup, force: Term, factored: Factored, context: Context): JointVerdict {
  const { method, threaded, count, area } = rods;
  if (method === 'riberholt' && !rods.adhesive)
    context.assume('rod-adhesive', 'The adhesive is epoxy or resorcinol.', 'rod.adhesive');
  const kThread = constant(
    'k_thread',
    threaded && method !== 'german' ? 0.9 : 1,
    `${threaded ? 'threaded rod' : 'ribbed bar'}, ${rodProposalSource(method)}`,
  );
  const gamma = context.factor(
    'gammaM0',
    constant('gamma_M0', 1, 'EN 1993-1-1 6.1', { label: 'partial factor for yielding steel', role: 'safety' }),
  );
  const steel = {
    letter: 'steel',
    mechanism: 'yield of the rod',
    value: term('R_steel_d', { unit: 'N' })`${rodSteelCapacity(rods.fy, area, kThread)} / ${gamma}`,
  };
  const bond = {
    letter: 'bond',
    mechanism: 'shear of the bond line',
    value: factored('R_bond_d', rodBondCapacity(rods, method)),
  };
  if (bond.value.value < steel.value.value) {
    const uneven = count.value > 1 ? ', and the rods may not share the force evenly as is taken here' : '';
    context.warn(
      'brittle-rod',
      `The bond fails before the steel yields, so the joint is brittle${uneven}. Use a longer or a weaker rod.`,
      'rod',
    );
  }
  if ((rods.forces.axial?.value ?? 0) < 0 && force.value / count.value / area.value > 300)
    context.skip(
      'rod-buckling',
      'The rods are compressed to more than 300 MPa, and their buckling is not checked.',
      'forces.axial',
    );
  const one = least('R_ax_d', [steel.value, bond.value], { unit: 'N', label: 'design capacity of one rod' });
  return {
    ...ratio(force, term('R_ax_d_all', { unit: 'N' })`${count} * ${one}`, rodProposalSource(method)),
    modes: [steel, bond],
  };
}

/** The Austrian area. The draft also cuts each rod's share off at the edges and halfway to its neighbours. */
function engagedArea(rods: RodGroup): Term {
  const { piece, count, d, spacing, edge, method } = rods;
  const whole = rodTimberArea(piece, count, rods);
  if (method === 'german') return whole;
  const side = least(
    'b_ef',
    [
      term('b_ef_max', { unit: 'mm' })`6 * ${d}`,
      ...(spacing && count.value > 1 ? [spacing] : []),
      ...(edge ? [term('b_ef_edge', { unit: 'mm' })`2 * ${edge}`] : []),
    ],
    { unit: 'mm', label: 'width of timber round one rod' },
  );
  return term('A_t_ef', { unit: 'mm2', label: 'timber within the edges and neighbours' })`
    min(${whole.named('A_t_max')}, ${count} * min(${side}, ${piece.b}) * min(${side}, ${piece.h}))`;
}

export function tensionVerdict(
  rods: RodGroup,
  force: Term,
  factored: Factored,
  gammaM: Term,
): JointVerdict | undefined {
  const { piece, angle, method } = rods;
  if (angle.value > Math.PI / 2 - 1e-9) return undefined;
  const capacity = term('R_t_k', { unit: 'N', label: 'tension in the timber at the ends of the rods' })`
    ${materialValue(piece.material, 'ft0')} * ${engagedArea(rods)}`;
  const along = term('F_0_Ed', { unit: 'N', label: 'force along the grain', role: 'loads' })`${force} * cos(${angle})`;
  return ratio(along, factored('R_t_d', capacity, gammaM), rodProposalSource(method === 'german' ? method : 'prEN'));
}

/** Nothing for rods along the grain, or through the whole depth. The draft puts an effective width in place of b. */
export function rodSplittingVerdict(
  { piece: { b, h }, d, count, la, angle, forces }: RodGroup,
  force: Term,
  factored: Factored,
  context: Context,
): JointVerdict | undefined {
  const he = term('h_e', { unit: 'mm', label: 'depth that the rods reach' })`${la} * sin(${angle})`;
  if (he.value === 0 || he.value >= h.value) return undefined;
  const demand =
    forces.shear ??
    term('F_90_Ed', { unit: 'N', label: 'force across the grain', role: 'loads' })`${force} * sin(${angle})`;
  const about = { unit: 'mm', label: 'width that the rods engage', clause: rodProposalSource('prEN') };
  const width = term('b_ef', about)`min(${b}, 6 * ${d} * ${count})`;
  if (count.value > 1 && b.value > 6 * d.value)
    context.assume(
      'rods-side-by-side',
      'For splitting the rods stand side by side across the member. One line of rods along the grain engages only 6 d of its width.',
      'count',
    );
  return ratio(demand, factored('F_90_Rd', splittingCapacity(width, h, he)), clause('8.1.4'));
}
