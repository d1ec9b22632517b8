// The sections that `size` chose, in words.
import type { ElementResult, JobResult, SectionChoice } from '@timbercodes/profile';

const chosen = ({ found, kept, name }: SectionChoice): string =>
  kept ? `${name} (kept)` : found ? name : `none passes (largest: ${name})`;

/** `45x195 mm`, or each group with its section; empty for an element that was not sized. */
export const sectionText = ({ sizing = [] }: ElementResult): string =>
  sizing.map((choice) => (choice.group === undefined ? '' : `${choice.group}: `) + chosen(choice)).join('; ');

/** A row for each element, group and code. Under several codes, the timber is the area over that of the first. */
export function sizingRows(
  { results, comparison }: JobResult,
  format: (utilisation: number | null) => string,
): string[][] {
  const first = new Map<string, SectionChoice>();
  return results.flatMap(({ id, code, sizing = [] }) =>
    sizing.map((choice) => {
      const { group = '', b, h, found, lighter, runnersUp } = choice;
      const key = JSON.stringify([id, group]);
      const baseline = first.get(key) ?? choice;
      first.set(key, baseline);
      return [
        id,
        group,
        comparison ? code : '',
        chosen(choice),
        comparison && found && baseline.found ? ((b * h) / (baseline.b * baseline.h)).toFixed(2) : '',
        `${format(choice.utilisation)} ${choice.governing ?? ''}`,
        lighter ? `${lighter.name}: ${format(lighter.utilisation)} ${lighter.governing}` : '',
        runnersUp.map(({ name }) => name).join(', '),
      ];
    }),
  );
}

export const sizingHeadings: readonly string[] = [
  'element',
  'group',
  'code',
  'section',
  'timber',
  'utilisation',
  'next lighter',
  'also pass',
];
