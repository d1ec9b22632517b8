import type { Context, Evaluation } from '@timbercodes/profile';
import { type Demands, memberChecks } from '../member/checks.js';
import type { Notch, Piece, State } from '../member/rules.js';
import type { Fire } from './fire.js';
import { inFire } from './in-fire.js';
import { forceInFire } from './load-ratio.js';
import { fires } from './rules.js';

/** A member under known forces in a fire. */
export function memberInFire(
  { piece, state, demands, notch }: { piece: Piece; state: State; demands: Demands; notch: Notch | undefined },
  fire: Fire,
  context: Context,
): Evaluation {
  const acting: Demands = Object.fromEntries(
    Object.entries(demands).map(([name, force]) => [name, force && forceInFire(force, fire.loadRatio)]),
  );
  return inFire(piece, fire, context, (resist, quiet) => memberChecks(resist(state), acting, quiet, notch));
}

/** Bearing has no check in fire. That leaves a member incomplete, unless its code needs none and `hot` checks the rest. */
export function passOverBearing(hot: Evaluation, context: Context): void {
  const clause = hot.checks.length > 0 && context.rules(fires).bearingDisregardedBy;
  if (clause)
    context.assume('fire-bearing', `Bearing is disregarded in fire, as ${clause} allows. Check it cold.`, 'bearing');
  else context.skip('bearing', 'Bearing is not checked in fire. Check it cold.', 'bearing');
}
