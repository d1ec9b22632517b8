import { type Annotation, constant } from '@timbercodes/calc';
import type { Combination, Factored, LoadCase, LoadType } from '@timbercodes/elements/loads';
import { formatPath } from '@timbercodes/units';
import { durationNames, type LoadDuration, readDuration, timeEffectFactor } from '../factors/duration.js';

/** The edition of ASCE 7. That of 2022 maps snow at strength level. */
export type Asce7 = 16 | 22;

const durations: Readonly<Record<LoadType, LoadDuration>> = {
  dead: 'permanent',
  storage: 'storage',
  floor: '10 years',
  snow: '2 months',
  roof: '7 days',
  wind: '10 minutes',
};

/** The duration of the shortest of these cases. */
export function shortestDuration(cases: readonly LoadCase[]): LoadDuration {
  const present = cases.map(({ name, type, duration }) =>
    duration === undefined ? durations[type] : readDuration(duration, formatPath(['loadCases', name, 'duration'])),
  );
  return durationNames.findLast((name) => present.includes(name)) ?? 'permanent';
}

/** The loads of ASCE 7: dead, live (floor and storage), roof live, snow and wind. */
export type Load = 'D' | 'L' | 'Lr' | 'S' | 'W';

const loadOf: Readonly<Record<LoadType, Load>> = {
  dead: 'D',
  floor: 'L',
  storage: 'L',
  roof: 'Lr',
  snow: 'S',
  wind: 'W',
};

/** The factors of one combination; in LRFD, `led` is the load that sets lambda. */
export type Row = Readonly<Partial<Record<Load, number>>> & { readonly led?: Load };

// ASCE 7 2.4.1. Rows with a load left out are listed too, unless D and a row of one variable load bound them.
function allowableStressRows(edition: Asce7): Row[] {
  const [snow, withOthers] = edition === 22 ? [0.7, 0.525] : [1, 0.75];
  return [
    { D: 1 },
    { D: 1, L: 1 },
    { D: 1, Lr: 1 },
    { D: 1, S: snow },
    { D: 1, L: 0.75, Lr: 0.75 },
    { D: 1, L: 0.75, S: withOthers },
    { D: 1, W: 0.6 },
    { D: 1, L: 0.75, W: 0.45 },
    { D: 1, Lr: 0.75, W: 0.45 },
    { D: 1, S: withOthers, W: 0.45 },
    { D: 1, L: 0.75, Lr: 0.75, W: 0.45 },
    { D: 1, L: 0.75, S: withOthers, W: 0.45 },
    { D: 0.6, W: 0.6 },
  ];
}

// ASCE 7 2.3.1, with each accompanying load present and absent. The permitted 0.5 L is not used.
function strengthRows(edition: Asce7): Row[] {
  const [snow, withOthers] = edition === 22 ? [1, 0.3] : [1.6, 0.5];
  const onRoof: Row[] = [{}, { Lr: 0.5 }, { S: withOthers }];
  const besideRoof: Row[] = [{}, { L: 1 }, { W: 0.5 }];
  return [
    { D: 1.4, led: 'D' },
    ...onRoof.map((other): Row => ({ D: 1.2, L: 1.6, ...other, led: 'L' })),
    ...besideRoof.map((other): Row => ({ D: 1.2, Lr: 1.6, ...other, led: 'Lr' })),
    ...besideRoof.map((other): Row => ({ D: 1.2, S: snow, ...other, led: 'S' })),
    ...onRoof.flatMap((other): Row[] => [
      { D: 1.2, W: 1, ...other, led: 'W' },
      { D: 1.2, W: 1, L: 1, ...other, led: 'W' },
    ]),
    { D: 0.9, W: 1, led: 'W' },
  ];
}

/** Every way in which at least one of these cases acts. */
function selections(cases: readonly LoadCase[]): LoadCase[][] {
  const all = cases.reduce<LoadCase[][]>((sofar, one) => sofar.flatMap((chosen) => [[...chosen, one], chosen]), [[]]);
  return all.slice(0, -1);
}

const aboutFactor: Annotation = { label: 'load factor', role: 'loads' };
const loads: readonly Load[] = ['D', 'L', 'Lr', 'S', 'W'];

/** The sums that a row makes of these cases: none unless each of its variable loads is present. */
export function sumsOf(row: Row, cases: readonly LoadCase[], source: string): Factored[][] {
  let sums: Factored[][] = [[]];
  for (const load of loads) {
    const value = row[load];
    if (value === undefined) continue;
    const present = cases.filter(({ type }) => loadOf[type] === load);
    if (present.length === 0 && load !== 'D') return [];
    const factor = constant(`gamma_${load}`, value, source, aboutFactor);
    const choices = load === 'D' ? [present] : selections(present);
    sums = sums.flatMap((sum) =>
      choices.map((chosen) => [...sum, ...chosen.map((loadCase) => ({ loadCase, factor }))]),
    );
  }
  return sums.filter((sum) => sum.length > 0);
}

/** The ASD combinations (ASCE 7 2.4.1), each with the duration of its shortest load. */
export function allowableStressCombinations(cases: readonly LoadCase[], edition: Asce7 = 16): Combination[] {
  const clause = `ASCE 7-${edition} 2.4.1`;
  return allowableStressRows(edition)
    .flatMap((row) => sumsOf(row, cases, clause))
    .map((sum) => {
      const shortest = shortestDuration(sum.map(({ loadCase }) => loadCase));
      return { cases: sum, duration: shortest === 'storage' ? '10 years' : shortest, clause };
    });
}

/** The duration of an LRFD combination states its time effect factor, so that `options.lambda` leaves it alone. */
export const asTimeEffect = (duration: LoadDuration): string => `lambda ${timeEffectFactor(duration).value}`;

/** The LRFD combinations (ASCE 7 2.3.1), each with the time effect factor of its leading load (Table N3). */
export function strengthCombinations(cases: readonly LoadCase[], edition: Asce7 = 16): Combination[] {
  const clause = `ASCE 7-${edition} 2.3.1`;
  return strengthRows(edition).flatMap((row) =>
    sumsOf(row, cases, clause).map((sum) => {
      const leading = sum.map(({ loadCase }) => loadCase).filter(({ type }) => loadOf[type] === row.led);
      return { cases: sum, duration: asTimeEffect(shortestDuration(leading)), clause };
    }),
  );
}
