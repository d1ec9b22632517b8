import { type Term, term } from '@timbercodes/calc';
import { type Context, type Listing, type Outcome, ratio } from '@timbercodes/profile';
import type { Piece } from '../member/index.js';
import { nameOf } from './combinations.js';
import { type ActingCase, compatibleSets } from './load-cases.js';
import { type Peak, type Sense, senses } from './peak.js';
import { type DeflectionCriterion, type Factored, type LoadRules, loads } from './rules.js';

/** A span or a cantilever whose deflection is limited. */
export interface DeflectingLength {
  readonly name: string;
  readonly length: Term;
  readonly cantilever: boolean;
  readonly camber?: Term;
  /** Sense 1 is downward. */
  peak(cases: readonly Factored[], sense: Sense): Peak;
}

/** The worst deflection of one length under one criterion. */
export interface Deflection {
  readonly criterion: DeflectionCriterion;
  readonly place: DeflectingLength;
  readonly cases: readonly Factored[];
  readonly sense: Sense;
  readonly peak: Peak;
  /** In mm, less any camber. */
  readonly size: number;
  readonly limit: number;
}

/** The code's criteria, each with its sums for every set of cases that may act together. */
export function deflectionCriteria(
  piece: Piece,
  cases: readonly ActingCase[],
  context: Context,
  criteriaOf: LoadRules['deflection'] = (...given) => context.rules(loads).deflection(...given),
): DeflectionCriterion[] {
  const criteria: DeflectionCriterion[] = [];
  for (const set of compatibleSets(cases)) {
    for (const criterion of criteriaOf(piece, set, context)) {
      const index = criteria.findIndex(
        ({ id, spanOver }) => id === criterion.id && spanOver.value === criterion.spanOver.value,
      );
      const known = criteria[index];
      if (known) criteria[index] = { ...known, sums: [...known.sums, ...criterion.sums] };
      else criteria.push(criterion);
    }
  }
  return criteria;
}

const spanOf = ({ length, cantilever }: DeflectingLength): number => length.value * (cantilever ? 2 : 1);

/** Each criterion on each length, up or down. */
export function deflectionsOf(
  criteria: readonly DeflectionCriterion[],
  places: readonly DeflectingLength[],
): Deflection[] {
  const found: Deflection[] = [];
  for (const criterion of criteria) {
    for (const place of places) {
      const limit = spanOf(place) / criterion.spanOver.value;
      let most: Deflection | undefined;
      for (const cases of criterion.sums) {
        for (const sense of cases.length > 0 ? senses : []) {
          const peak = place.peak(cases, sense);
          const size = Math.max(0, peak.size - (camberOf(criterion, place, sense)?.value ?? 0));
          if (!most || size > most.size * (1 + 1e-12)) most = { criterion, place, cases, sense, peak, size, limit };
        }
      }
      if (most) found.push(most);
    }
  }
  return found;
}

const camberOf = ({ lessCamber }: DeflectionCriterion, { camber }: DeflectingLength, sense: Sense): Term | undefined =>
  lessCamber && sense > 0 ? camber : undefined;

const net = { unit: 'mm', label: 'deflection less camber' };

/** The check `deflection`: the criterion and length with the highest ratio. */
export function deflectionCheck(deflections: readonly Deflection[]): Outcome | undefined {
  if (deflections.length === 0) return undefined;
  const most = deflections.reduce((a, b) => (b.size / b.limit > (a.size / a.limit) * (1 + 1e-12) ? b : a));
  const { criterion, place, cases, sense, peak, size } = most;
  const { spanOver, clause } = criterion;
  const gross = peak.demand().with({ label: `deflection, ${criterion.name}` });
  const camber = camberOf(criterion, place, sense);
  const demand = camber ? term('u_net', net)`max(0, ${gross} - ${camber})` : gross;
  const limit = term('u_lim', { unit: 'mm', label: 'limit of deflection', clause });
  const capacity = place.cantilever ? limit`2 * ${place.length} / ${spanOver}` : limit`${place.length} / ${spanOver}`;
  return {
    id: 'deflection',
    utilisation: ratio(demand, capacity, clause).utilisation,
    demand,
    capacity,
    clause,
    combination: nameOf(cases),
    location: place.name,
    details: { criterion: criterion.id, spanOver: spanOverSize(place, size) },
  };
}

const spanOverSize = (place: DeflectingLength, size: number): number | null =>
  size > 1e-9 ? spanOf(place) / size : null;

/** The result's `deflections`. `spanOver` is the n of span/n, and null where there is no deflection. */
export function deflectionDetails(deflections: readonly Deflection[]): Record<string, unknown>[] {
  return deflections.map(({ criterion, place, cases, sense, size, limit }) => ({
    criterion: criterion.id,
    name: criterion.name,
    location: place.name,
    combination: nameOf(cases),
    deflection: size === 0 ? 0 : sense * size,
    limit,
    spanOver: spanOverSize(place, size),
    limitSpanOver: criterion.spanOver.value,
    utilisation: size / limit,
  }));
}

export function deflectionTable(deflections: readonly Deflection[]): Listing {
  const over = (n: number | null): string | null => (n === null ? null : `span/${Math.floor(n + 1e-6)}`);
  return {
    type: 'table',
    title: 'Deflections',
    summary: true,
    columns: [
      { label: 'criterion' },
      { label: 'place' },
      { label: 'loads' },
      { label: 'deflection', unit: 'mm' },
      { label: 'ratio' },
      { label: 'limit', unit: 'mm' },
      { label: 'limiting ratio' },
    ],
    rows: deflections.map(({ criterion, place, cases, sense, size, limit }) => [
      criterion.name,
      place.name,
      nameOf(cases),
      size === 0 ? 0 : sense * size,
      over(spanOverSize(place, size)),
      limit,
      over(criterion.spanOver.value),
    ]),
  };
}
