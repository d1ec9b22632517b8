import { constant, sum, type Term, term } from '@timbercodes/calc';
import type { SlipModuli } from '@timbercodes/elements/joint';
import { holeOf } from './bolt-tension.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import { jointCreepFactor, pairsOf } from './wood.js';

const ofPlane = {
  unit: 'N/mm',
  label: 'slip modulus in one shear plane',
  clause: clause('Table 7.1'),
  empirical: true,
};

/** Table 7.1. A staple has two legs. */
function tabulatedModulus(design: Design, rho: Term): Term {
  const { connector, fastener } = design.joint;
  const modulus = term('K_ser', ofPlane);
  if (connector)
    return /^C\d$/.test(connector.type ?? '')
      ? modulus`1.5 * ${rho} * ${connector.dc} / 4`
      : modulus`${rho} * ${connector.dc} / 2`;
  const d = design.diameter();
  if (fastener.kind === 'staple') return modulus`2 * ${rho}^1.5 * ${d}^0.8 / 80`;
  return fastener.kind === 'nail' && !design.predrilled
    ? modulus`${rho}^1.5 * ${d}^0.8 / 30`
    : modulus`${rho}^1.5 * ${d} / 23`;
}

/** Nothing where a mean density is missing, or the fasteners are not sheared. */
export function slipModuli(design: Design): SlipModuli | undefined {
  const { joint, context, woods } = design;
  if (!joint.forces.lateral) return undefined;
  const lacking = woods.find((wood) => wood && !wood.values.densityMean);
  if (lacking ?? joint.fastener.inclination) {
    const why = lacking
      ? `layer ${lacking.layer.index + 1} has no densityMean`
      : 'Table 7.1 does not cover inclined screws';
    context.assume(
      'no-stiffness',
      `No slip modulus is given: ${why}.`,
      lacking ? `${lacking.layer.path}.material` : 'fastener.inclination',
    );
    return undefined;
  }
  if (design.hasSteel)
    context.assume('slip-against-steel', 'Against steel the slip modulus is doubled, as 7.1 (3) allows.', 'layers');
  const planes = pairsOf(woods).map((pair) => {
    const [one, other] = pair.map(({ values }) => values.densityMean) as [Term, Term];
    const modulus = tabulatedModulus(
      design,
      term('rho_m', { unit: 'kg/m3', clause: clause('7.1 (7.1)') })`sqrt(${one} * ${other})`,
    );
    return design.hasSteel ? term('K_ser_steel', ofPlane)`2 * ${modulus}` : modulus;
  });
  const perFastener = sum('K_ser_all', planes, { unit: 'N/mm' });
  const kdef = jointCreepFactor(joint, woods);
  const loose = joint.fastener.kind === 'bolt' && joint.connector?.kind !== 'split-ring';
  return {
    perPlane: term('K_ser', { unit: 'N/mm' })`${perFastener} / ${joint.planes}`,
    perFastener,
    ultimate: constant('k_u', 2 / 3, clause('2.2.2 (2.1)')),
    final: kdef && term('k_fin', { unverified: true })`1 / (1 + ${kdef})`,
    clearance: loose ? term('u_0', { unit: 'mm' })`max(0, ${holeOf(design)} - ${joint.fastener.d})` : undefined,
  };
}
