import type { Term } from '@timbercodes/calc';
import { type Context, type Outcome, type Verdict, worst } from '@timbercodes/profile';
import type { Moments, Resistance } from '../member/index.js';
import type { NamedCombination } from './combinations.js';
import { roundingOf, trialOf } from './governing.js';
import type { Peak } from './peak.js';

/** The greatest axial force of one sense in a length of member, and its greatest moments, under one combination. */
export interface Coaction {
  readonly combination: NamedCombination;
  readonly location: string | undefined;
  readonly resistance: () => Resistance;
  readonly tension: boolean;
  readonly N: Peak;
  readonly My?: Peak;
  readonly Mz?: Peak;
}

/** The moments that are more than rounding, or nothing. */
export function momentsOf(
  { My, Mz }: Pick<Coaction, 'My' | 'Mz'>,
  rounding: number,
  final: boolean,
): Moments | undefined {
  const of = (peak: Peak | undefined, symbol: string): Term | undefined =>
    peak && peak.size > rounding ? (final ? peak.demand().named(symbol) : trialOf(peak, 'N*mm')) : undefined;
  const moments = { My: of(My, 'M_y_d'), Mz: of(Mz, 'M_z_d') };
  return moments.My || moments.Mz ? moments : undefined;
}

/** The worst of these by a rule that is first tried on bare numbers, and then written out for the winner. */
export function worstOf<Item extends Pick<Coaction, 'combination' | 'location'>>(
  id: string,
  items: readonly Item[],
  judge: (item: Item, final: boolean) => Verdict | undefined,
  context: Context,
): Outcome[] {
  const outcome = context.attempt(id, () => {
    const trials = items.flatMap((item) => {
      const verdict = judge(item, false);
      return verdict ? [{ ...verdict, item }] : [];
    });
    const item = worst(trials)?.item;
    const verdict = item && judge(item, true);
    return verdict && { ...verdict, id, combination: item.combination.name, location: item.location };
  });
  return outcome ? [outcome] : [];
}

/** The checks `tension`, `compression` and `combined`. */
export function axialChecks(all: readonly Coaction[], context: Context): Outcome[] {
  const least = roundingOf(all.map(({ N }) => N));
  const rounding = roundingOf(all.flatMap(({ My, Mz }) => [My ?? [], Mz ?? []].flat()));
  const coactions = all.filter(({ N }) => N.size > least);
  const force = ({ N }: Coaction, final: boolean): Term => (final ? N.demand() : trialOf(N, 'N'));
  const alone = (id: 'tension' | 'compression'): Outcome[] =>
    worstOf(
      id,
      coactions.filter(({ tension }) => tension === (id === 'tension')),
      (one, final) => one.resistance()[id](force(one, final)),
      context,
    );
  function together(one: Coaction, final: boolean): Verdict | undefined {
    const moments = momentsOf(one, rounding, final);
    return (
      moments &&
      one.resistance()[one.tension ? 'tensionAndBending' : 'compressionAndBending'](force(one, final), moments)
    );
  }
  return [...alone('tension'), ...alone('compression'), ...worstOf('combined', coactions, together, context)];
}
