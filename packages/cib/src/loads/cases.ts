import { assumed, given, type Term } from '@timbercodes/calc';
import type { LoadCase, LoadType } from '@timbercodes/elements/loads';
import { formatPath } from '@timbercodes/units';
import { brevityOf } from '../factors/modification.js';
import type { Edition } from '../variant.js';

/** The place of each type among the duration classes: from Table 2.3b for 1979, and by the like times for 1983. */
const usualBrevity: Readonly<Record<Edition, Readonly<Record<LoadType, number>>>> = {
  1979: { dead: 0, storage: 1, floor: 1, snow: 2, roof: 3, wind: 3 },
  1983: { dead: 0, storage: 0, floor: 1, snow: 2, roof: 3, wind: 3 },
};

/** The place of a case's duration among the classes: 0 for the longest. */
export function brevityOfCase(edition: Edition, { name, type, duration }: LoadCase): number {
  return duration === undefined
    ? usualBrevity[edition][type]
    : brevityOf(edition, duration, formatPath(['loadCases', name, 'duration']));
}

/** The draft gives no ψ0: these are the values of EN 1990. */
const usualShares: Readonly<Record<LoadType, number>> = {
  dead: 1,
  storage: 1,
  floor: 0.7,
  snow: 0.5,
  roof: 0,
  wind: 0.6,
};

function combinationValue({ name, type, psi0 }: LoadCase): Term {
  const about = { label: 'combination factor' };
  if (psi0 !== undefined) return given('psi_0', psi0, formatPath(['loadCases', name, 'psi0']), about);
  return assumed(
    'psi_0',
    usualShares[type],
    'The code gives no combination factors: those of EN 1990 are taken.',
    about,
  );
}

/** A variable case in a combination: `share` is its ψ0, which the leading case lacks. */
export interface Acting {
  readonly loadCase: LoadCase;
  readonly share?: Term;
}

/** Every non-empty subset of the variable cases, with each of its members leading in turn. */
export function variableSets(cases: readonly LoadCase[]): Acting[][] {
  const variable = cases.filter(({ type }) => type !== 'dead');
  const companions = variable
    .map((loadCase) => ({ loadCase, share: combinationValue(loadCase) }))
    .filter(({ share }) => share.value > 0);
  return variable.flatMap((leading) =>
    companions
      .filter(({ loadCase }) => loadCase !== leading)
      .reduce<Acting[][]>((sets, next) => [...sets, ...sets.map((set) => [...set, next])], [[{ loadCase: leading }]]),
  );
}
