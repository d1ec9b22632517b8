import type { Context, Listing } from '@timbercodes/profile';
import { formatQuantity } from '@timbercodes/units';
import type { NamedCombination } from './combinations.js';
import type { Sense } from './peak.js';
import type { ReactionOf, SupportReactions } from './reactions.js';

/** An entry of the result's `reactions`, in N and mm. A reaction above zero presses the support. */
export interface SupportReport {
  readonly support: string;
  readonly x?: number;
  /** Unfactored; `max` and `min` differ where a case is patterned. */
  readonly cases: Readonly<Record<string, { readonly max: number; readonly min: number }>>;
  readonly design: {
    readonly max: number;
    readonly maxCombination: string;
    readonly min: number;
    readonly minCombination: string;
  };
  /** The design force that must hold the member down; 0 if there is none. */
  readonly uplift: number;
  /** The greatest horizontal design force, where there is one. */
  readonly horizontal?: number;
  readonly bearingLengthNeeded?: number | null;
}

function extreme(
  combinations: readonly NamedCombination[],
  reactionOf: ReactionOf,
  sense: Sense,
): { size: number; name: string } {
  let most = { size: -Infinity, name: '' };
  for (const { cases, name } of combinations) {
    const { size } = reactionOf(cases, sense);
    if (size > most.size + 1e-6) most = { size, name };
  }
  return most;
}

/** Uplift below this, in N, is rounding. */
const slight = 1e-3;

export function designReactions(
  { name, cases }: SupportReactions,
  combinations: readonly NamedCombination[],
  reactionOf: ReactionOf,
): SupportReport {
  const [down, up] = [extreme(combinations, reactionOf, 1), extreme(combinations, reactionOf, -1)];
  return {
    support: name,
    cases: Object.fromEntries(cases.map(({ loadCase, max, min }) => [loadCase.name, { max, min }])),
    design: { max: down.size + 0, maxCombination: down.name, min: 0 - up.size, minCombination: up.name },
    uplift: up.size > slight ? up.size : 0,
  };
}

/** Warns where a support must hold the member down, and says whether it must. */
export function warnOfUplift(
  name: string,
  combinations: readonly NamedCombination[],
  reactionOf: ReactionOf,
  context: Context,
): boolean {
  const { size, name: combination } = extreme(combinations, reactionOf, -1);
  if (size <= slight) return false;
  const force = formatQuantity(size, 'N', context.profile.units);
  context.warn(
    'uplift',
    `Support ${name} must hold down a design force of ${force} (${combination}). Provide a fixing for it.`,
    'loads',
  );
  return true;
}

export function reactionTable(reports: readonly SupportReport[]): Listing {
  const force = (label: string, of: (report: SupportReport) => number | undefined): Column => ({
    label,
    unit: 'N',
    of,
  });
  type Column = { label: string; unit: string; of: (report: SupportReport) => number | null | undefined };
  const columns: Column[] = [
    ...Object.keys(reports[0]?.cases ?? {}).flatMap((name) => {
      const lifts = reports.some(
        ({ cases }) => (cases[name]?.min ?? 0) < -slight && cases[name]?.min !== cases[name]?.max,
      );
      const greatest = force(lifts ? `${name}, greatest` : name, ({ cases }) => cases[name]?.max);
      return lifts ? [greatest, force(`${name}, least`, ({ cases }) => cases[name]?.min)] : [greatest];
    }),
    force('design, greatest', ({ design }) => design.max),
    force('design, least', ({ design }) => design.min),
    force('design, horizontal', ({ horizontal }) => horizontal),
    { label: 'bearing length needed', unit: 'mm', of: ({ bearingLengthNeeded }: SupportReport) => bearingLengthNeeded },
  ].filter(({ of }) => reports.some((report) => typeof of(report) === 'number'));
  return {
    type: 'table',
    title: 'Reactions',
    summary: true,
    columns: [{ label: 'support' }, ...columns.map(({ label, unit }) => ({ label, unit }))],
    rows: reports.map((report) => [report.support, ...columns.map(({ of }) => of(report) ?? null)]),
  };
}
