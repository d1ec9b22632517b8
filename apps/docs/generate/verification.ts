import { formatNumber } from '@timbercodes/units';
import { inRepository, type Page, page, plain, report, table } from './pages.js';

interface Case {
  readonly id: string;
  readonly source: string;
  readonly kind: string;
  readonly note?: string;
  readonly disputed?: { readonly values: readonly string[]; readonly why: string };
}

interface Compared {
  readonly name: string;
  readonly expected: unknown;
  readonly ours: unknown;
  readonly holds: boolean;
}

/** verification/src/cases.ts, which the tests run too. */
interface Cases {
  readonly areas: readonly string[];
  casesOf(area: string): Case[];
  runCase(entry: Case, area: string): Promise<Compared[]>;
}

type Run = Case & { readonly values: readonly Compared[] };

const kinds: Readonly<Record<string, string>> = {
  published: 'published',
  peer: 'from a peer program',
  recomputed: 'recomputed',
};

const acronyms: Readonly<Record<string, string>> = { ec5: 'Eurocode 5:', nds: 'NDS:', as1720: 'AS 1720:', cib: 'CIB:' };
const areaTitle = (area: string): string =>
  area
    .split('-')
    .map((word) => acronyms[word] ?? word)
    .join(' ')
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/:$/, '');

const shown = (value: unknown): string => (typeof value === 'number' ? formatNumber(value, 5) : String(value ?? '–'));

function difference({ expected, ours }: Compared): string {
  if (typeof expected !== 'number' || typeof ours !== 'number') return expected === ours ? 'same' : 'differs';
  if (expected === 0) return formatNumber(Math.abs(ours) < 1e-9 ? 0 : ours);
  const percent = (100 * (ours - expected)) / Math.abs(expected);
  return Math.abs(percent) < 0.005 ? '0.00 %' : `${percent > 0 ? '+' : '−'}${Math.abs(percent).toFixed(2)} %`;
}

const isDisputed = ({ disputed }: Run, { name }: Compared): boolean => disputed?.values.includes(name) ?? false;
const agrees = ({ values }: Run): boolean => values.every(({ holds }) => holds);

function caseSection(run: Run): (string | undefined)[] {
  const rows = run.values.map((value) => [
    value.name,
    shown(value.expected),
    shown(value.ours),
    difference(value),
    isDisputed(run, value) ? 'disputed' : value.holds ? 'pass' : 'fail',
  ]);
  const columns = ['value', 'expected', 'ours', 'difference', 'agrees'].map((label) => ({ label }));
  return [
    `#### ${plain(run.id)}`,
    `_${kinds[run.kind] ?? run.kind}._ ${plain(run.source)}`,
    run.note && plain(run.note),
    run.disputed && `::: warning Disputed\n${plain(run.disputed.why)}\n:::`,
    report([{ type: 'table', title: '', columns, rows }]),
  ];
}

const counts = (runs: readonly Run[]): string[] =>
  [
    ...Object.keys(kinds).map((kind) => runs.filter((run) => run.kind === kind).length),
    runs.flatMap(({ values }) => values).length,
    runs.filter(({ disputed }) => disputed).length,
    runs.filter((run) => !run.disputed && !agrees(run)).length,
  ].map(String);

export async function verificationPages(): Promise<Page[]> {
  const cases = (await import(/* @vite-ignore */ inRepository('verification/src/cases.ts'))) as Cases;
  const areas: { area: string; runs: Run[] }[] = [];
  for (const area of cases.areas) {
    const runs: Run[] = [];
    for (const entry of cases.casesOf(area)) runs.push({ ...entry, values: await cases.runCase(entry, area) });
    areas.push({ area, runs });
  }
  const all = areas.flatMap(({ runs }) => runs);
  const disputes = areas.flatMap(({ area, runs }) =>
    runs.flatMap(({ id, disputed }) =>
      disputed ? [`- [${plain(id)}](${area}.md#${id.toLowerCase().replace(/\W+/g, '-')}): ${plain(disputed.why)}`] : [],
    ),
  );
  return [
    page(
      'reference/verification/index.md',
      '---\npageClass: verification\n---',
      '# Verification',
      `Each of the ${all.length} reference cases is run when this site is built, and its expected values are set beside ours. The tests run the same cases.`,
      '::: warning What this does not show\nThe rules and values were taken from published worked examples, handbooks and public programs, not from the standards’ own text. Agreement with these cases is not a check against a standard. The engineer who uses a result remains responsible for it.\n:::',
      table(
        ['kind of case', 'its expected values come from'],
        [
          ['published', 'a book, a paper, a handbook or a design aid, at times as another source quotes it'],
          ['peer', 'another public program, or its tests'],
          [
            'recomputed',
            'separate arithmetic from the same reading of the clause. It finds slips in the program, but not a misreading of the code',
          ],
        ],
      ),
      '## The cases',
      table(
        ['area', ...Object.keys(kinds), 'values', 'disputed', 'failing'],
        [
          ...areas.map(({ area, runs }) => [`[${areaTitle(area)}](${area}.md)`, ...counts(runs)]),
          ['**All**', ...counts(all).map((count) => `**${count}**`)],
        ],
      ),
      '## Disputed cases',
      'Where we hold an expected value to be wrong, the case keeps it and gives the evidence.',
      disputes.join('\n') || 'There are none.',
    ),
    ...areas.map(({ area, runs }) =>
      page(
        `reference/verification/${area}.md`,
        '---\npageClass: verification\n---',
        `# ${areaTitle(area)}`,
        `The ${runs.length} cases of \`verification/cases/${area}.yaml\`, which has their inputs. A value passes if it is within its case's tolerance. Values with a dimension are in N, mm and MPa unless their name says otherwise. See [Verification](index.md) for what they show.`,
        ...runs.flatMap(caseSection),
      ),
    ),
  ];
}
