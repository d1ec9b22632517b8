import type { Listing } from '../exhibit.js';
import type { SectionChoice, SizeTried } from '../result.js';

/** For the sheet: the size chosen between the next lighter one and the runners-up. Nothing where all are kept. */
export function sizesTable(sizing: readonly SectionChoice[]): Listing[] {
  const rows = sizing
    .filter(({ kept }) => !kept)
    .flatMap((choice) => {
      const row = ({ name, b, h, utilisation, governing }: SizeTried, verdict: string): Listing['rows'][number] => [
        choice.group === undefined ? name : `${choice.group}: ${name}`,
        b * h,
        utilisation,
        governing,
        verdict,
      ];
      return [
        ...(choice.lighter ? [row(choice.lighter, 'fails')] : []),
        row(choice, choice.found ? 'chosen' : 'the largest; none passes'),
        ...choice.runnersUp.map((size) => row(size, 'runner-up')),
      ];
    });
  const columns = [
    { label: 'section' },
    { label: 'area', unit: 'mm2' },
    { label: 'utilisation' },
    { label: 'governing check' },
    { label: 'verdict' },
  ];
  return rows.length > 0 ? [{ type: 'table', title: 'Choice of section', columns, rows }] : [];
}
