import type { ElementResult, JobResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import type { Block, Document } from '../blocks.js';
import { type Calculation, calculator, type Line, lineText, remarksOn } from '../calculation.js';
import { causesGrid, comparisonFinder, sideBySideGrid } from '../comparison.js';
import { inputsById } from '../inputs.js';
import { byElement, type ReportSettings, unitsOf } from '../settings.js';
import { printable } from '../text/terminal.js';
import {
  checkName,
  checksGrid,
  elementHeading,
  formatUtilisation,
  type Grid,
  gridOf,
  headFacts,
  noteLists,
  responsibility,
  summaryGrid,
  withoutEmptyColumns,
} from '../wording.js';

/** Text that no Markdown reader takes for a tag, a link, emphasis, a list or the end of a cell. */
const plain = (text: string): string =>
  printable(text.replace(/\s+/g, ' '))
    .replace(/[\\`*_[\]|~$#]|^[-+=](?=[\s=-]|$)|(?<=^\d+)[.)](?=\s)|:(?=\/\/)|(?<=www)\./g, '\\$&')
    .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[character] as string);

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function table({ headings, rows, figures }: Grid): string {
  const rule = headings.map((_, column) => (figures[column] ? '---:' : '---'));
  return [row(headings.map(plain)), row(rule), ...rows.map((cells) => row(cells.map(plain)))].join('\n');
}

const list = (title: string, items: readonly string[]): string[] =>
  items.length > 0 ? [`**${plain(title)}**`, items.map((item) => `- ${plain(item)}`).join('\n')] : [];

function steps({ lines }: Calculation): string {
  const flags = ({ step }: Line): string =>
    `${step.origin === 'override' ? '**OVERRIDE** ' : ''}${step.unverified ? '**UNVERIFIED** ' : ''}`;
  return [
    row(['step', 'remark']),
    row(['---', '---']),
    ...lines.map((line) => row([`\`${lineText(line)}\``, flags(line) + plain(remarksOn(line.step).join('; '))])),
  ].join('\n');
}

function blockParts(block: Block, units: UnitSystem): string[] {
  const title = (text: string): string[] => (text ? [`**${plain(text)}**`] : []);
  switch (block.type) {
    case 'heading':
      return [`## ${plain(block.text)}`];
    case 'paragraph':
      return [plain(block.text)];
    case 'list':
      return list(block.title, block.items);
    case 'table':
      return [...title(block.title), table(gridOf(block, units))];
    case 'steps':
      return [...title(block.title), steps(calculator(units)(block.steps))];
    default:
      return [];
  }
}

const notes = (of: Parameters<typeof noteLists>[0]): string[] =>
  noteLists(of).flatMap(([heading, each]) =>
    list(
      heading,
      each.map(({ message }) => message),
    ),
  );

function resultParts(result: ElementResult, units: UnitSystem): string[] {
  const calculate = calculator(units);
  return [
    `### ${plain(`${result.id} under ${result.code}, ${result.edition}: ${result.status}`)}`,
    ...(result.checks.length > 0 ? [table(withoutEmptyColumns(checksGrid(result.checks, units)))] : []),
    ...notes(result),
    ...(result.exhibits ?? []).flatMap((exhibit) => blockParts(exhibit, units)),
    ...result.checks.flatMap((check) => [
      `#### ${plain(`${checkName(check)}: ${formatUtilisation(check.utilisation)}, ${check.status}`)}`,
      plain([check.clause, check.combination, check.location, check.reason].filter(Boolean).join('; ')),
      steps(calculate(check.steps)),
    ]),
  ];
}

/** The calculation sheet as Markdown, without its drawings. */
export function resultMarkdown(job: JobResult, settings: ReportSettings = {}): string {
  const units = unitsOf(job, settings);
  const inputs = inputsById(settings.job, job);
  const comparisonsOf = comparisonFinder(job);
  const elements = byElement(job).flatMap((results) => {
    const first = results[0] as ElementResult;
    const comparisons = comparisonsOf(first);
    return [
      `## ${plain(elementHeading(first))}`,
      ...list(
        'Inputs',
        (inputs.get(String(first['element'] ?? first.id)) ?? []).flatMap(([field, lines]) =>
          lines.map((line) => `${field}: ${line}`),
        ),
      ),
      ...(job.comparison ? [table(sideBySideGrid(results))] : []),
      ...(comparisons.length > 0
        ? [
            `**Why the codes differ**: utilisation over that of ${plain(first.code)}, as a product of causes.`,
            table(causesGrid(comparisons)),
          ]
        : []),
      ...results.flatMap((result) => resultParts(result, units)),
    ];
  });
  const head = [
    `# ${plain(`${job.title ?? 'Timber calculation'}: ${job.status}`)}`,
    headFacts(job)
      .map(([name, text]) => `- ${name}: ${plain(text)}`)
      .join('\n'),
  ];
  return `${[...head, table(withoutEmptyColumns(summaryGrid(job))), ...notes(job), ...elements, responsibility].join('\n\n')}\n`;
}

/** A document as Markdown, without its drawings and plots. */
export function documentMarkdown({ title, blocks, units = 'si' }: Document): string {
  return `${[...(title ? [`# ${plain(title)}`] : []), ...blocks.flatMap((block) => blockParts(block, units))].join('\n\n')}\n`;
}
