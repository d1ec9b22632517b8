import { given, type Term, term } from '@timbercodes/calc';

/** The share of a cold design force that acts in the fire; the force itself where the job gives no share. */
export function forceInFire(force: Term, loadRatio: number | undefined): Term {
  if (loadRatio === undefined) return force;
  const share = given('eta_fi', loadRatio, 'fire.loadRatio', { label: 'share of the cold design force' });
  return term(`${force.symbol}_fi`, { unit: force.unit, label: 'in the fire' })`${share} * ${force}`;
}
