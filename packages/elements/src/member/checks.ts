import type { Term } from '@timbercodes/calc';
import type { Context, Outcome, Verdict } from '@timbercodes/profile';
import type { Notch, Resistance } from './rules.js';

/** The forces at one section, as magnitudes. One that is zero is left out; `tension` and `compression` exclude each other. */
export interface Demands {
  readonly tension?: Term;
  readonly compression?: Term;
  readonly My?: Term;
  readonly Mz?: Term;
  readonly V?: Term;
}

const outcomeOf = (
  id: string,
  { utilisation, demand, capacity, clause, reason, shown }: Verdict,
): Outcome & Record<keyof Verdict, unknown> => ({ id, utilisation, demand, capacity, clause, reason, shown });

/** The checks that these forces call for. One that the code cannot make is recorded as not checked. */
export function memberChecks(
  resistance: Omit<Resistance, 'bearing'>,
  demands: Demands,
  context: Context,
  notch?: Notch,
): Outcome[] {
  const { tension, compression, My, Mz, V } = demands;
  const outcomes: Outcome[] = [];
  const add = (id: string, check: () => Verdict): void => {
    const verdict = context.attempt(id, check);
    if (verdict) outcomes.push(outcomeOf(id, verdict));
  };
  const moments = My || Mz ? { My, Mz } : undefined;
  if (tension) add('tension', () => resistance.tension(tension));
  if (compression) add('compression', () => resistance.compression(compression));
  if (moments) add('bending', () => resistance.bending(moments));
  if (V) add('shear', () => resistance.shear(V, notch));
  if (moments && tension) add('combined', () => resistance.tensionAndBending(tension, moments));
  if (moments && compression) add('combined', () => resistance.compressionAndBending(compression, moments));
  return outcomes;
}
