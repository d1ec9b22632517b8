import type { AttachedTable, Work } from './engine/job.js';

export interface Example extends Pick<Work, 'text' | 'tables'> {
  /** Its path in examples/, without `.yaml`. */
  readonly name: string;
  readonly title: string;
}

const files = import.meta.glob<string>('../../../examples/**/*.{yaml,csv}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const exampleFile = (path: string): string | undefined => files[`../../../examples/${path}`];

/** An example that goes with a table names it in the command at its top. */
function tableOf(text: string, flag: string): AttachedTable | undefined {
  const path = new RegExp(`--${flag} examples/(\\S+)`).exec(text)?.[1] ?? '';
  const table = exampleFile(path);
  return table === undefined ? undefined : { name: path.replace(/.*\//, ''), source: new TextEncoder().encode(table) };
}

export const examples: readonly Example[] = Object.entries(files)
  .flatMap(([path, text]) => {
    const name = /examples\/(.+)\.yaml$/.exec(path)?.[1];
    const title = /^title: ['"]?(.+?)['"]?$/m.exec(text)?.[1];
    const tables = { forces: tableOf(text, 'forces'), schedule: tableOf(text, 'schedule') };
    return name && /^elements:|^forceTable:/m.test(text) ? [{ name, title: title ?? name, text, tables }] : [];
  })
  .sort((a, b) => a.title.localeCompare(b.title, 'en'));

/** What the three buttons start from. */
export const starts = { Beam: 'floor-joist', Column: 'starters/column', Joint: 'bolted-splice' } as const;
