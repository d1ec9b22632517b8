// Glued-in rods are not in EN 1995-1-1:2004. These are the proposals that were written to go with it.
import { type Term, term } from '@timbercodes/calc';
import { rodProposalSource } from '@timbercodes/connections';
import { type RodGroup, type RodResistance, rodsGluedIn } from '@timbercodes/elements/glued-rods';
import type { Requirement } from '@timbercodes/elements/joint';
import { type Context, cover, type Coverage, interaction } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { annexOptions } from '../annex-options.js';
import { durationOf, modificationFactor, serviceClassOf } from '../duration.js';
import { exceeds } from '../joint/clauses.js';
import { connectionFactor } from '../joint/wood.js';
import { materialFactor } from '../member/strengths.js';
import type { Variant } from '../variant.js';
import { axialVerdict, type Factored, rodSplittingVerdict, tensionVerdict } from './axial.js';
import { lateralVerdict } from './lateral.js';

function leastLength({ d }: RodGroup): Term {
  return term('l_a_min', { unit: 'mm', label: 'least glued length', empirical: true })`max(0.5 * ${d}^2, 10 * ${d})`;
}

function refuseOutOfRange(rods: RodGroup): void {
  const { piece, method, d, la } = rods;
  if (serviceClassOf(piece.service) === 3)
    throw new InputError('service', 'is service class 3. Glued-in rods are for classes 1 and 2 (dry or humid).');
  if (exceeds(6, d.value) || exceeds(d.value, 30))
    throw new InputError('rod.d', `found ${+d.value.toFixed(1)} mm. The rules are for rods of 6 to 30 mm.`);
  if (method === 'german' && la.value > 1000)
    throw new InputError('rod.length', `found ${la.value} mm. The German rule counts a glued length of up to 1000 mm.`);
  const least = leastLength(rods).value;
  if (method === 'prEN' && exceeds(least, la.value))
    throw new InputError('rod.length', `found ${la.value} mm. The draft asks for at least ${least} mm.`);
}

const [leastSpacing, leastEdge] = [5, 2.5];

/** Those of the Austrian annex, whichever proposal gives the capacity: the draft's own were in a figure that is lost. */
function requirementsOf(rods: RodGroup): Requirement[] {
  const times = (symbol: string, factor: number): Term => term(symbol, { unit: 'mm' })`${factor} * ${rods.d}`;
  return [
    { name: 'glued length', required: leastLength(rods), provided: rods.la, advisory: rods.method === 'riberholt' },
    ...(rods.count.value > 1
      ? [{ name: 'spacing', required: times('a_2_min', leastSpacing), provided: rods.spacing }]
      : []),
    { name: 'edge distance', required: times('a_4_min', leastEdge), provided: rods.edge },
  ];
}

/** The section may show that the distances, given or least, cannot be kept. Rods at an angle can spread along the member. */
function warnIfCramped({ piece: { b, h }, count, d, angle, spacing, edge }: RodGroup, context: Context): void {
  const [apart, aside] = [spacing?.value ?? leastSpacing * d.value, edge?.value ?? leastEdge * d.value];
  const placesIn = (side: Term): number => Math.max(0, Math.floor((side.value - 2 * aside) / apart + 1.001));
  const room = angle.value === 0 ? placesIn(b) * placesIn(h) : placesIn(b) * count.value;
  if (room < count.value)
    context.warn(
      'member-too-narrow',
      `At ${+aside.toFixed(1)} mm from the edges and ${+apart.toFixed(1)} mm apart, the section has room for ${room} of the ${count.value} rods.`,
      'section',
    );
}

function resistanceOf(rods: RodGroup, annex: Variant, context: Context): RodResistance {
  refuseOutOfRange(rods);
  warnIfCramped(rods, context);
  const { piece, method, count, d } = rods;
  const serviceClass = serviceClassOf(piece.service);
  const tabled = modificationFactor(serviceClass, durationOf(rods.duration));
  const cut = method === 'prEN' && serviceClass === 2;
  const kmod = context.factor(
    'kmod',
    cut
      ? term('k_mod', {
          role: 'duration',
          clause: rodProposalSource(method),
          condition: 'service class 2',
        })`0.8 * ${tabled.named('k_mod_0')}`
      : tabled,
  );
  const ofConnections = connectionFactor(annex, context);
  const factored: Factored = (symbol, value, gammaM = ofConnections) =>
    term(symbol, { unit: 'N', label: 'design value' })`${kmod} * ${value} / ${gammaM}`;
  context.warn(
    'outside-the-code',
    `Glued-in rods are not in this edition of Eurocode 5. They are checked by: ${rodProposalSource(method)}.`,
    'method',
  );
  context.assume('rod-gluing', 'The timber has a moisture content of at most 15 % when the rods are glued in.', 'rod');
  return {
    withdrawal: (force) => axialVerdict(rods, force, factored, context),
    lateral: (force) => lateralVerdict(rods, force, factored, context),
    combined: (lateral, axial) =>
      interaction(
        [
          term('eta', {
            label: 'utilisation',
          })`${axial.utilisation.named('eta_ax')}^2 + ${lateral.utilisation.named('eta_la')}^2`,
        ],
        rodProposalSource('prEN'),
      ),
    tension: (force) => tensionVerdict(rods, force, factored, materialFactor(piece.material.kind, annex, context)),
    splitting: (force) => rodSplittingVerdict(rods, force, factored, context),
    distances: () => ({ clause: rodProposalSource('german'), requirements: requirementsOf(rods) }),
    slip() {
      const { densityMean } = piece.material.values;
      if (!densityMean) return undefined;
      context.assume(
        'rod-slip',
        'The axial slip modulus is that printed in the draft EN 1995-2, which no second source confirms.',
      );
      return term('K_ser', { unit: 'N/mm', empirical: true })`${count} * 0.004 * ${d}^1.8 * ${densityMean}^1.5`;
    },
  };
}

export function gluedRodsRules(annex: Variant): Coverage {
  return cover(
    rodsGluedIn,
    { design: (rods, context) => resistanceOf(rods, annex, context) },
    { options: [annexOptions], factors: ['kmod', 'gammaM', 'gammaM0'] },
  );
}
