// The choice of a size for each group. Nothing here assumes that a larger size passes where a smaller one does.
import type { SectionGroup } from '../contract.js';
import type { NamedSize } from '../sizing-field.js';
import type { Trial } from './trial.js';

/** For each group, the place of a size in its list. */
export type Choice = readonly number[];

export interface Search {
  readonly groups: readonly { readonly group: SectionGroup; readonly sizes: readonly NamedSize[] }[];
  readonly trial: (choice: Choice) => Trial;
}

const placesIn = ({ groups }: Search, group: number): number[] => [...(groups[group]?.sizes.keys() ?? [])];

/** The lightest size of one group with which all passes; failing that, the lightest that leaves least unchecked. */
function lightest(search: Search, choice: Choice, group: number): Choice | undefined {
  let best: Choice | undefined;
  for (const place of placesIn(search, group)) {
    const next = choice.with(group, place);
    const { holds, gaps } = search.trial(next);
    if (holds && gaps < (best ? search.trial(best).gaps : Infinity)) best = next;
    if (holds && gaps === 0) break;
  }
  return best;
}

/** Improves each group in turn until none changes. Forces follow the stiffnesses, so a choice may cycle. */
function settled(start: Choice, improve: (choice: Choice, group: number) => Choice | undefined): Choice {
  const seen = new Set<string>();
  let choice = start;
  while (!seen.has(choice.join()) && seen.size < 20) {
    seen.add(choice.join());
    for (const group of choice.keys()) choice = improve(choice, group) ?? choice;
  }
  return choice;
}

function lightestForOwnChecks(search: Search, choice: Choice, group: number): Choice | undefined {
  const parts = search.groups[group]?.group.parts ?? [];
  const place = placesIn(search, group).find((candidate) => {
    const { governing, failures } = search.trial(choice.with(group, candidate));
    return governing !== undefined && !failures.some(({ part }) => part !== undefined && parts.includes(part));
  });
  return place === undefined ? undefined : choice.with(group, place);
}

const excessOf = ({ governing, failures }: Trial): number =>
  governing === undefined
    ? Infinity
    : failures.reduce((sum, { utilisation }) => sum + Math.max(utilisation - 1, 1e-6), 0);

/** The step up, in any one group, that takes most off the failures for the timber that it adds. */
function strengthened(search: Search, choice: Choice): Choice | undefined {
  const excess = excessOf(search.trial(choice));
  const steps = search.groups.flatMap(({ group: { length = 1 }, sizes }, group) => {
    const now = choice[group] as number;
    const gain = (place: number): number => excess - excessOf(search.trial(choice.with(group, place)));
    const place = placesIn(search, group).find((candidate) => candidate > now && gain(candidate) > 0);
    if (place === undefined) return [];
    const [from, to] = [sizes[now], sizes[place]] as [NamedSize, NamedSize];
    const added = length * Math.max(1, to.b * to.h - from.b * from.h);
    return [{ choice: choice.with(group, place), worth: gain(place) / added }];
  });
  return steps.sort((a, b) => b.worth - a.worth)[0]?.choice;
}

/** The largest sizes with which the element is not refused, or else the largest. */
export function largest(search: Search): Choice {
  const last = search.groups.map(({ sizes }) => sizes.length - 1);
  for (let back = 0; back <= Math.max(...last); back++) {
    const choice = last.map((place) => Math.max(0, place - back));
    if (!search.trial(choice).refusal) return choice;
  }
  return last;
}

/**
 * Sizes that pass, of which no one can be made lighter while the others stay. For one group that is the lightest size;
 * for several, a lighter whole may exist.
 */
export function choose(search: Search): Choice | undefined {
  if (search.groups.length === 1) return lightest(search, [0], 0);
  const most = largest(search);
  if (search.trial(most).governing === undefined) return undefined;
  let choice: Choice | undefined = settled(most, (now, group) => lightestForOwnChecks(search, now, group));
  while (choice && !search.trial(choice).holds) choice = strengthened(search, choice);
  choice ??= search.trial(most).holds ? most : undefined;
  return choice && settled(choice, (now, group) => lightest(search, now, group));
}
