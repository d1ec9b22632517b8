import { InputError } from '@timbercodes/units';
import type { JobElement } from '../job.js';
import type { SectionChoice, SizeTried } from '../result.js';
import type { Assessment, Run } from '../run.js';
import type { NamedSize } from '../sizing-field.js';
import { candidatesOf } from './candidates.js';
import { type Choice, choose, largest, type Search } from './search.js';
import { sizesTable } from './sizes-table.js';
import { groupsOf, orRefusal, prepareWith, type Trial, trialOf, within } from './trial.js';

const tried = ({ name, b, h }: NamedSize, { utilisation, governing }: Trial): SizeTried => ({
  name,
  b,
  h,
  utilisation: Number.isFinite(utilisation) ? utilisation : null,
  governing: governing ?? null,
});

/** The next lighter size of a group, and the next heavier ones that pass, while the other groups stay. */
function neighbours(search: Search, choice: Choice, group: number, count: number): Partial<SectionChoice> {
  const { sizes = [] } = search.groups[group] ?? {};
  const [now, { gaps }] = [choice[group] as number, search.trial(choice)];
  const runnersUp: SizeTried[] = [];
  let lighter: SizeTried | undefined;
  for (const [place, size] of sizes.entries()) {
    if (place > now && runnersUp.length >= count) break;
    const trial = search.trial(choice.with(group, place));
    if (place < now && trial.failures.length > 0) lighter = tried(size, trial);
    if (place > now && trial.holds && trial.gaps <= gaps) runnersUp.push(tried(size, trial));
  }
  return { runnersUp, ...(lighter && { lighter }) };
}

function remark({ context }: Assessment, sizing: readonly SectionChoice[], { governing, utilisation }: Trial): void {
  const chosen = sizing.filter(({ kept }) => !kept);
  const lists = [...new Set(chosen.map(({ stock }) => stock))].join('; ');
  if (chosen.length === 0) return;
  context.assume('stock', `Sizes are taken from ${lists}. Ask the supplier what is sold.`, 'sizing');
  if (governing === undefined || chosen.every(({ found }) => found)) return;
  const names = chosen.map(({ name, group }) => (group === undefined ? name : `${name} for ${group}`)).join(', ');
  const figure = Number.isFinite(utilisation) ? ` at ${(Math.ceil(utilisation * 100) / 100).toFixed(2)}` : '';
  const message = `No size passes. The checks shown are those of the largest, ${names}, which is stopped by ${governing}${figure}.`;
  context.warn('no-size-passes', message, 'sizing');
}

/** The element with the sections chosen, which its `details` name. Nothing for an element that has none to choose. */
export function sizeElement(source: JobElement, run: Run, runnersUp: number): Assessment | undefined {
  const groups = groupsOf(source, run).map(({ group, limits }) => ({
    group,
    kept: limits.keep,
    ...within(source, () => candidatesOf(group, limits, run)),
  }));
  if (groups.length === 0) return undefined;
  const sizeAt = (choice: Choice, group: number): NamedSize =>
    groups[group]?.sizes[choice[group] as number] as NamedSize;
  function assess(choice: Choice): Assessment | InputError {
    const sections = groups.flatMap(({ group }, index) =>
      group.paths.map((path) => [path, sizeAt(choice, index).name] as const),
    );
    return orRefusal(() => run.evaluate(prepareWith(source, sections, run)));
  }
  const task = `Sizing ${source.id} under ${run.profile.id}`;
  const expected = groups.reduce((sum, { sizes }) => sum + sizes.length, 0);
  const trials = new Map<string, Trial>();
  function trial(choice: Choice): Trial {
    if (!trials.has(choice.join())) {
      trials.set(choice.join(), trialOf(assess(choice)));
      run.progress(task, trials.size / (trials.size + expected));
    }
    return trials.get(choice.join()) as Trial;
  }

  const search = { groups, trial };
  const found = choose(search);
  const choice = found ?? largest(search);
  const sizing = groups.map(({ group, stock, breadth, kept }, index): SectionChoice => ({
    ...(group.name !== undefined && { group: group.name }),
    ...tried(sizeAt(choice, index), trial(choice)),
    found: found !== undefined,
    ...(kept && { kept }),
    runnersUp: [],
    ...(found && neighbours(search, choice, index, runnersUp)),
    stock,
    ...(breadth !== undefined && { breadth }),
    paths: [...group.paths],
  }));
  run.progress(task, 1);
  const assessment = assess(choice);
  if (assessment instanceof InputError) throw assessment;
  remark(assessment, sizing, trial(choice));
  const [{ b, h, group, kept }] = sizing as [SectionChoice];
  const section = group === undefined ? { section: found || kept ? { b, h } : null } : {};
  const { evaluation } = assessment;
  return {
    ...assessment,
    evaluation: {
      ...evaluation,
      details: () => ({ ...evaluation.details?.(), ...section, sizing }),
      exhibits: () => [...sizesTable(sizing), ...(evaluation.exhibits?.() ?? [])],
    },
  };
}
