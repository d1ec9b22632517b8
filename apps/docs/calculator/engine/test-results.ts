import { readSamples } from '@timbercodes/input/samples';
import { readTable } from '@timbercodes/input/table';
import { blocksHtml, documentHtml } from '@timbercodes/report/html';
import { characteristicDocument } from '@timbercodes/report/statistics';
import { type MethodName, methodNames, studySample } from '@timbercodes/statistics/characteristic';

export interface Pasted {
  readonly text: string;
  readonly column?: string;
  readonly by?: string;
  readonly unit?: string;
  readonly method?: string;
}

/** Numbers alone get a heading, so that the first is not taken for one. In one line they may be parted by spaces. */
function asTable(text: string): string {
  const trimmed = text.trim();
  if (/[^\d\s.,;+\-−eE]/.test(trimmed)) return text;
  return `results\n${trimmed.includes('\n') ? trimmed : trimmed.split(/[,;]?\s+|;/).join('\n')}`;
}

export const testChoices = (text: string): { columns: string[]; methods: string[] } => ({
  columns: readTable(asTable(text)).columns.map(({ name }) => name),
  methods: methodNames(),
});

/** What `timber characteristic` reports, for the page and as a file. */
export function characteristic({ text, method, ...columns }: Pasted): { html: string; sheet: string } {
  const table = readTable(asTable(text), { expect: [columns.column, columns.by].filter((name) => name !== undefined) });
  const studied = readSamples(table, columns).map((sample) => ({
    sample,
    study: studySample(sample, { method: method as MethodName | undefined }),
  }));
  const { blocks, units } = characteristicDocument(studied, { steps: method !== undefined });
  return { html: blocksHtml(blocks, units), sheet: documentHtml(characteristicDocument(studied)) };
}
