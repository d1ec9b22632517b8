import { constant } from '@timbercodes/calc';
import { fires } from '@timbercodes/elements/fire';
import type { Combination, LoadCase } from '@timbercodes/elements/loads';
import { cover, type Coverage, NotChecked } from '@timbercodes/profile';
import { imposedShare, isImposed } from '../loads/cases.js';
import { burningMember, fireDuration } from './member.js';
import { fireOptions } from './options.js';

/** G + psi_l Q, and G alone in case the imposed load relieves. */
function combinations(cases: readonly LoadCase[]): Combination[] {
  const clause = 'AS/NZS 1170.0 4.2.4';
  const factor = constant('gamma', 1, clause, { label: 'load factor', role: 'loads' });
  const permanent = cases.filter(({ type }) => type === 'dead').map((loadCase) => ({ loadCase, factor }));
  const imposed = cases.filter(isImposed).map((loadCase) => ({ loadCase, factor: imposedShare(loadCase, 'long') }));
  return [permanent, [...permanent, ...imposed]].map((sum) => ({ cases: sum, duration: fireDuration, clause }));
}

function joint(): never {
  throw new NotChecked(
    'AS 1720.4 gives a joint with bare metal no rating. Bury the metal by the effective depth of charring, or clad it.',
    'fire',
  );
}

/** Members in fire to AS 1720.4-2006 or AS/NZS 1720.4:2019. */
export function fireRules(): Coverage {
  return cover(fires, { combinations, member: burningMember, joint }, { options: [fireOptions] });
}
