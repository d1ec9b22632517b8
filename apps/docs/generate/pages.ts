import type { Block } from '@timbercodes/report';
import { blocksHtml } from '@timbercodes/report/html';
import type { UnitSystem } from '@timbercodes/units';
import { fileURLToPath } from 'node:url';

/** A page of the site, by its path from the top: `elements/beam.md`. */
export interface Page {
  readonly path: string;
  readonly text: string;
}

export const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export const page = (path: string, ...paragraphs: readonly (string | false | undefined)[]): Page => ({
  path,
  text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
});

/** A page's heading as plain words. */
export const titleOf = ({ path, text }: Page): string => /^# (.+)/m.exec(text)?.[1]?.replaceAll('`', '') ?? path;

/** Data as Markdown that neither Markdown nor Vue reads anything into. */
export const plain = (text: string): string => text.replace(/[\\`*_[\]<>|$]/g, '\\$&').replace(/\{(?=\{)/g, '{ ');

export const table = (headings: readonly string[], rows: readonly (readonly string[])[]): string =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

/** Tables and plots as the sheets have them. The site's config knows this kind of block. */
export const report = (blocks: readonly Block[], units?: UnitSystem): string =>
  `\`\`\`report\n${blocksHtml(blocks, units).replaceAll('\n', ' ')}\n\`\`\``;
