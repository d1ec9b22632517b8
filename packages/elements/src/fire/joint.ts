import { greatest, type Term } from '@timbercodes/calc';
import type { Context, Evaluation, Outcome, Verdict } from '@timbercodes/profile';
import type { Connection } from '../joint/parts.js';
import type { JointResistance } from '../joint/rules.js';
import { Endurance, fireTime, warnIfUnverified } from './endurance.js';
import type { JointFire } from './fire.js';
import { forceInFire } from './load-ratio.js';
import { type BurningJoint, fires } from './rules.js';

/** Whether a joint's forces are those of its cold design, which is then checked too. */
export const hasColdForces = (fire: JointFire | undefined): boolean =>
  !fire || fire.method === 'simplified' || fire.loadRatio !== undefined;

function reducedLoadChecks(
  { forces }: Connection,
  cold: JointResistance,
  burning: BurningJoint,
  fire: JointFire,
  endurance: Endurance,
): Outcome[] {
  const { lateral: push, reversed } = forces;
  const across = push && reversed ? greatest('F_v_Ed_max', [push, reversed], { unit: 'N' }) : push;
  return endurance.checks((time) => {
    const outcomes: Outcome[] = [];
    const add = (id: string, check: () => Verdict | undefined): Verdict | undefined => {
      const verdict = endurance.context.attempt(id, check);
      if (verdict) outcomes.push({ ...verdict, id });
      return verdict;
    };
    const under = (id: 'lateral' | 'withdrawal', force: Term | undefined): Verdict | undefined =>
      force &&
      add(id, () =>
        endurance.verdict(time, burning.clause, (at) => burning[id](forceInFire(force, fire.loadRatio), at)),
      );
    const [lateral, withdrawal] = [under('lateral', across), under('withdrawal', forces.axial)];
    if (lateral && withdrawal)
      add('combined', () => (withdrawal.reason ? withdrawal : cold.combined(lateral, withdrawal)));
    return outcomes;
  });
}

/** The checks of a joint in a fire, each with its time to failure. `slip` is its cold ultimate slip modulus in N/mm. */
export function jointInFire(
  joint: Connection,
  cold: JointResistance,
  fire: JointFire,
  slip: number | undefined,
  context: Context,
): Evaluation {
  const evaluation = context.attempt('fire', (): Evaluation => {
    const endurance = new Endurance(fire.time, context);
    const burning = context.rules(fires).joint(joint, cold, fire, endurance.context);
    const rating = fire.method === 'simplified' ? burning.rating(fireTime(fire.time)) : undefined;
    const checks: Outcome[] = rating
      ? [{ ...rating, id: 'rating', situation: 'fire', details: { timeToFailure: rating.capacity?.value } }]
      : reducedLoadChecks(joint, cold, burning, fire, endurance);
    if (!hasColdForces(fire)) {
      context.assume(
        'fire-cold-design',
        'The joint also passes its cold design, with block shear and splitting, under its cold forces.',
        'fire',
      );
    }
    context.assume(
      'fire-joined-members',
      'The members that the joint connects are checked in fire on their own.',
      'fire',
    );
    warnIfUnverified(checks, context);
    return {
      checks,
      details: () => ({
        fire: { time: fire.time, ...(slip !== undefined && { slipModulus: slip * burning.slip.value }) },
      }),
    };
  });
  return evaluation ?? { checks: [] };
}
