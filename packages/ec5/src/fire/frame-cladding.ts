import { constant, given, interpolate, type Term, term } from '@timbercodes/calc';
import type { Assembly, Protection } from '@timbercodes/elements/fire';
import { NotChecked } from '@timbercodes/profile';
import { fireClause } from './citation.js';
import { charringStart, isGypsum, isWood, slowing, thickness } from './cladding.js';
import { type CladdingTimes, claddingTimes } from './phases.js';

export const annexC = { clause: 'EN 1995-1-2 Annex C', unverified: true } as const;

/** The notional rate at the narrow edge of a member `b` wide between insulation, before any factor for the cladding. */
export function edgeRate(b: Term, flat: Term): Term {
  const ks = interpolate(
    'k_s',
    b,
    {
      source: fireClause('Table C.1'),
      rows: [
        [38, 1.4],
        [45, 1.3],
        [60, 1.1],
      ],
    },
    { label: 'cross-section factor', unverified: true },
  );
  const kn = constant('k_n', 1.5, annexC.clause, { label: 'factor for an equivalent rectangle', unverified: true });
  return term('beta_n', { ...annexC, unit: 'mm/min', label: 'notional charring rate' })`${ks} * ${kn} * ${flat}`;
}

/** k_2 behind the boards of a wall or floor. A wood panel that has charred through slows nothing. */
export function boardFactor(protection: Protection, { jointOverMember }: Assembly): Term {
  if (isWood(protection)) return slowing(protection);
  const hp = thickness(protection);
  const about = { ...annexC, label: 'insulation factor', empirical: true };
  const k2 = jointOverMember
    ? term('k_2', { ...about, condition: 'a joint of the outer board over the member' })`0.86 - 0.0037 * ${hp}`
    : term('k_2', { ...about, condition: 'no joint of the outer board over the member' })`1.05 - 0.0073 * ${hp}`;
  if (k2.value <= 0)
    throw new NotChecked(`Boards of ${hp.value} mm are beyond ${annexC.clause}.`, `${protection.path}.t`);
  return k2;
}

/** The times of the lining of a wall or floor. `ordinary` gives the failure of gypsum that is not of type F. */
export function liningTimes(
  protection: Protection,
  assembly: Assembly,
  rate: Term,
  ordinary: () => Term,
): CladdingTimes {
  if (!isWood(protection) && !isGypsum(protection)) {
    throw new NotChecked('The lining of a wall or floor must be of gypsum or wood panels.', `${protection.path}.kind`);
  }
  const onBeams = charringStart(protection);
  const start = isWood(protection)
    ? term('t_ch', {
        ...onBeams.about,
        clause: fireClause('(C.7), (D.3)'),
        empirical: true,
      })`max(0, ${onBeams.named('t_panel')} - 4)`
    : onBeams;
  const { channel, jointOverMember } = assembly;
  const atJoint = jointOverMember && channel === undefined;
  const kj = constant('k_j', atJoint ? 1.15 : 1, fireClause('(C.9)'), { label: 'joint factor', unverified: true });
  return claddingTimes(protection, start, {
    usual: isGypsum(protection) && protection.kind !== 'gypsum-F' ? ordinary() : undefined,
    behind: () =>
      term('beta_2', {
        unit: 'mm/min',
        label: 'rate at the fixings',
      })`${boardFactor(protection, assembly)} * ${kj} * ${rate}`,
    through:
      channel === undefined
        ? undefined
        : given('t_s', channel, 'fire.assembly.channel', { unit: 'mm', label: 'thickness of the channel' }),
  });
}
