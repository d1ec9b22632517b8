// Required against provided: the `spacing` check, and what is said of distances that the job leaves out.
import { convert, greatest, type Term, term } from '@timbercodes/calc';
import type { Context, Listing, Outcome } from '@timbercodes/profile';
import { formatQuantity, unitSize } from '@timbercodes/units';
import type { Requirement } from './rules.js';

const words: Readonly<Record<string, string>> = {
  a1: 'spacing a1',
  a2: 'spacing a2',
  a3t: 'loaded end a3t',
  a3c: 'unloaded end a3c',
  a4t: 'loaded edge a4t',
  a4c: 'unloaded edge a4c',
  t: 'thickness t',
};

const wordsFor = (name: string): string => words[name] ?? name;
const placeOf = ({ name, layer }: Requirement): string =>
  layer ? `${wordsFor(name)} in layer ${layer.index + 1}` : wordsFor(name);

const inMm = (length: Term): number => length.value * unitSize(length.unit);

/** A distance that is the least allowed, but for the rounding of units and sines, meets its rule. */
const rounding = 1 + 1e-6;

function shareOf(requirement: Requirement, given: Term): Term {
  const { name, required } = requirement;
  const provided = convert(given, required.unit);
  const about = { label: `${placeOf(requirement)}, required over provided` };
  const share = term(`eta_${name}`, about)`${required} / ${provided}`;
  if (share.value <= 1 || share.value > rounding) return share;
  return term(share.symbol, { ...about, condition: 'equal but for rounding' })`min(1, ${required} / ${provided})`;
}

/** Plain data for the result, in mm. */
export function distanceRows(
  requirements: readonly Requirement[],
): { name: string; layer?: number; required: number; provided: number | null; advisory?: true }[] {
  return requirements.map(({ name, layer, required, provided, advisory }) => ({
    name,
    ...(layer && { layer: layer.index + 1 }),
    required: inMm(required),
    provided: provided ? inMm(provided) : null,
    ...(advisory && { advisory }),
  }));
}

/** The greatest that any layer requires, by name. */
export function greatestRequired(requirements: readonly Requirement[]): Map<string, number> {
  const byName = new Map<string, number>();
  for (const { name, required } of requirements) byName.set(name, Math.max(byName.get(name) ?? 0, inMm(required)));
  return byName;
}

/** Nothing where the job gives none of the distances; those that it leaves out are always among the assumptions. */
export function spacingCheck(
  requirements: readonly Requirement[],
  clause: string,
  context: Context,
): Outcome | undefined {
  const shown = (length: number): string => formatQuantity(length, 'mm', context.profile.units);
  const missing = [...greatestRequired(requirements.filter(({ provided }) => !provided))];
  if (missing.length > 0) {
    const where = (name: string): string => {
      const alike = requirements.filter((rule) => rule.name === name);
      const lacking = new Set(alike.flatMap(({ provided, layer }) => (provided || !layer ? [] : [layer.index + 1])));
      return alike.some(({ provided }) => provided) ? ` (layer ${[...lacking].join(' and ')})` : '';
    };
    const list = missing.map(([name, least]) => `${wordsFor(name)} ${shown(least)}${where(name)}`).join(', ');
    context.assume(
      'distances-not-given',
      `These are not given, so not checked; where they arise they must be at least: ${list}.`,
      'layout',
    );
  }

  const binding: { requirement: Requirement; share: Term }[] = [];
  for (const requirement of requirements) {
    const { provided, required, advisory, name, layer } = requirement;
    if (!provided) continue;
    const share = shareOf(requirement, provided);
    if (!advisory) binding.push({ requirement, share });
    else if (share.value > 1)
      context.warn(
        'distance-below-advice',
        `The ${wordsFor(name)} is ${shown(inMm(provided))}; ${shown(inMm(required))} is advised.`,
        layer?.path ?? 'layout',
      );
  }
  if (binding.length === 0) return undefined;

  const utilisation = greatest(
    'eta',
    binding.map(({ share }) => share),
    { label: 'utilisation' },
  );
  const { requirement } = binding.find(({ share }) => share.value === utilisation.value) ?? {};
  const broken = requirement?.provided && utilisation.value > 1;
  return {
    id: 'spacing',
    utilisation,
    clause,
    location: requirement && placeOf(requirement),
    reason: broken
      ? `The ${placeOf(requirement)} is ${shown(inMm(requirement.provided as Term))}, and must be at least ${shown(inMm(requirement.required))}.`
      : undefined,
    details: { distances: distanceRows(requirements) },
  };
}

/** Layers that agree in a distance share its row. */
export function distanceTable(requirements: readonly Requirement[]): Listing {
  const rows = new Map<string, [string, string, number, number | null]>();
  for (const { name, layer, required, provided, advisory } of distanceRows(requirements)) {
    const words = advisory ? `${wordsFor(name)} (advised)` : wordsFor(name);
    const key = `${words} ${required} ${provided}`;
    const layers = [rows.get(key)?.[1], String(layer ?? 'all')].filter(Boolean).join(', ');
    rows.set(key, [words, layers, required, provided]);
  }
  return {
    type: 'table',
    title: 'Distances',
    columns: [
      { label: 'distance' },
      { label: 'layer' },
      { label: 'required', unit: 'mm' },
      { label: 'provided', unit: 'mm' },
    ],
    rows: [...rows.values()],
  };
}
