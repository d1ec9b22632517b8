import type { Listing } from '@timbercodes/profile';
import type { SpanCell, SpanTable, SpanTables } from '@timbercodes/profile/spans';
import { formatQuantity, unitSize, type UnitSystem } from '@timbercodes/units';
import type { Block, Document } from '../blocks.js';
import { inputsById } from '../inputs.js';
import type { ReportSettings } from '../settings.js';
import { headFacts, responsibility } from '../wording.js';
import { noteBlocks } from './notes.js';

/** Never rounded up. */
function spanText(span: number, units: UnitSystem): string {
  if (units === 'si') return `${(Math.floor(span + 1e-6) / 1000).toFixed(3).replace(/0$/, '')} m`;
  const inches = Math.floor(span / unitSize('in') + 1e-6);
  return `${Math.floor(inches / 12)} ft ${inches % 12} in`;
}

const marks: readonly (readonly [mark: string, applies: (cell: SpanCell) => boolean | undefined, meaning: string])[] = [
  ['*', ({ status }) => status === 'incomplete', 'Something was not checked: see below.'],
  ['!', ({ shorterFails }) => shorterFails, 'A shorter span fails. Check the span that is built.'],
  ['?', ({ unverified }) => unverified, 'Rests on a value that is unverified: timber check --steps shows which.'],
];

function cellText(cell: SpanCell, units: UnitSystem): string {
  const span = cell.span === null ? 'none' : spanText(cell.span, units);
  return [span, cell.governing, ...marks.map(([mark, applies]) => applies(cell) && mark)].filter(Boolean).join(' ');
}

function tableBlocks(table: SpanTable, units: UnitSystem): Block[] {
  const { id, code, edition, spacings, cells } = table;
  const headings = spacings.map((spacing) =>
    spacing === null ? 'span' : `at ${formatQuantity(spacing, 'mm', units, 4)}`,
  );
  const rows = Array.from({ length: cells.length / spacings.length }, (_, row) => {
    const own = cells.slice(row * spacings.length, (row + 1) * spacings.length);
    return [own[0]?.section.name ?? '', ...own.map((cell) => cellText(cell, units))];
  });
  return [
    {
      type: 'table',
      title: `${id} under ${code}, ${edition}`,
      columns: ['section', ...headings].map((label) => ({ label })),
      rows,
    },
    ...marks
      .filter(([, applies]) => cells.some(applies))
      .map(([mark, , meaning]): Block => ({ type: 'paragraph', text: `${mark} ${meaning}` })),
    ...noteBlocks([table]),
  ];
}

/** Span tables to read: sections by spacings, with the check that stops each span. With `job`, the templates' inputs too. */
export function spansDocument(result: SpanTables, { units = result.units, job }: ReportSettings = {}): Document {
  const inputs = inputsById(job);
  const templates = [...new Set(result.tables.map(({ id }) => id))].map((id): Block => ({
    type: 'list',
    title: `Template ${id}`,
    items: (inputs.get(id) ?? [])
      .filter(([field]) => !/^(section|spacing|sizing)$/i.test(field))
      .flatMap(([field, lines]) =>
        lines.map((line) => `${field}: ${line}${/^spans$/i.test(field) ? ' (scaled)' : ''}`),
      ),
  }));
  const step = formatQuantity(result.step, 'mm', units);
  const facts = headFacts({ ...result, results: [] }).map(([name, text]) => `${name}: ${text}.`);
  return {
    title: `Span tables${result.title === undefined ? '' : `: ${result.title}`}`,
    units,
    blocks: [
      {
        type: 'paragraph',
        text: `The longest span between the centres of the supports, rounded down to ${step}, and the check that stops it.`,
      },
      ...result.tables.flatMap((table) => tableBlocks(table, units)),
      ...templates,
      { type: 'paragraph', text: [...facts, responsibility].join(' ') },
    ],
  };
}

/** Span tables as one table of figures, with a row for each cell. */
export function spansListing({ tables }: SpanTables): Listing {
  const texts = (...labels: string[]): Listing['columns'] => labels.map((label) => ({ label }));
  return {
    type: 'table',
    title: 'Spans',
    columns: [
      ...texts('element', 'code', 'section'),
      ...['b', 'h', 'spacing', 'span'].map((label) => ({ label, unit: 'mm' })),
      ...texts('governing', 'utilisation', 'status', 'remark'),
    ],
    rows: tables.flatMap(({ id, code, cells }) =>
      cells.map((cell) => {
        const { section, spacing, span, governing, utilisation, status } = cell;
        const remarks = marks.slice(1).flatMap(([, applies, meaning]) => (applies(cell) ? meaning : []));
        return [
          id,
          code,
          section.name,
          section.b,
          section.h,
          spacing,
          span,
          governing,
          utilisation,
          status,
          remarks.join(' '),
        ];
      }),
    ),
  };
}
