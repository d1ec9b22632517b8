// Nails and staples under lateral load, at any angle to the grain.
import { assumed, constant, given, least, product, type Term, term } from '@timbercodes/calc';
import { type Design, penetrationShare } from './design.js';

const geometric = { role: 'geometry' } as const;

/** A staple counts as two nails, and for less where its crown lies along the grain. Nothing for a nail. */
export function legsOf({ joint: { fastener } }: Design): Term | undefined {
  if (fastener.kind !== 'staple') return undefined;
  const angle =
    fastener.crownAngle ??
    assumed(
      'theta',
      0,
      'The crowns of the staples are taken to lie along the grain; fastener.crownAngle sets the angle.',
      { unit: 'rad' },
    );
  const along = Math.abs(Math.sin(angle.value)) <= 0.5 + 1e-9;
  return constant(
    'n_legs',
    along ? 1.4 : 2,
    along ? 'two legs, times 0.7 for a crown within 30° of the grain' : 'two legs',
    geometric,
  ).after(angle);
}

/** kNail d^βNail. The code leaves both constants to tests. */
function oneNail({ joint, rho, options: { kNail, betaNail }, context }: Design): Term {
  if (kNail === undefined || betaNail === undefined) {
    const message =
      'The code leaves the constants of nails to tests, and the defaults (200 √ρ and 1.7) are unverified. Give options.kNail and options.betaNail.';
    context.warn('unverified-nail-constants', message, 'options.kNail');
  }
  const k =
    kNail === undefined
      ? term('k_nail', { role: 'strength', unverified: true })`200 * sqrt(${rho})`
      : given('k_nail', kNail, 'options.kNail', { role: 'strength' });
  const beta =
    betaNail === undefined
      ? constant('beta', 1.7, 'usual for round nails', { unverified: true })
      : given('beta', betaNail, 'options.betaNail');
  return term('F_k_0', {
    unit: 'N',
    label: 'capacity of one nail with two hinges',
    role: 'strength',
    empirical: true,
  })`${k} * ${joint.fastener.d}^${beta}`;
}

/** Fk of one nail or staple in one shear plane. Two hinges need enough timber on both sides. */
export function nailsPerPlane(design: Design): Term {
  const { joint, layers } = design;
  const { d, shank } = joint.fastener;
  const thin = layers
    .slice(0, -1)
    .map(
      ({ t, index }) =>
        term(`k_t_${index + 1}`, { label: 'thickness over that for two hinges', unverified: true })`${t} / (7 * ${d})`,
    );
  const point = penetrationShare(design, shank === 'ringed' || joint.layers.length > 2 ? 8 : 12);
  const factors = [
    legsOf(design),
    layers.length < joint.layers.length ? constant('k_plate', 1.25, 'steel to timber', geometric) : undefined,
    thin.length > 0 ? least('k_t', [point, ...thin], { label: 'factor for thin layers', ...geometric }) : point,
    oneNail(design),
  ];
  return product(
    'F_k',
    factors.filter((factor) => factor !== undefined),
    { unit: 'N', label: 'characteristic capacity for each shear plane' },
  );
}
