import type { UnitSystem } from '@timbercodes/units';
import type { Block, Document } from '../blocks.js';
import { calculator } from '../calculation.js';
import { type Content, markup } from '../markup.js';
import { exhibitMarkup, listMarkup, page } from './parts.js';
import { stepsMarkup } from './steps.js';

function blockMarkup(block: Block, units: UnitSystem): Content {
  switch (block.type) {
    case 'heading':
      return markup`<h2>${block.text}</h2>`;
    case 'paragraph':
      return markup`<p>${block.text}</p>`;
    case 'list':
      return block.items.length > 0 && listMarkup(block.title, block.items);
    case 'steps':
      return markup`<details open><summary>${block.title}</summary>${stepsMarkup(calculator(units)(block.steps))}</details>`;
    default:
      return exhibitMarkup(block, units);
  }
}

/** Blocks as a fragment, for an element of the class `timber` in a page that has the `stylesheet`. */
export function blocksHtml(blocks: readonly Block[], units: UnitSystem = 'si'): string {
  return markup`${blocks.map((block) => blockMarkup(block, units))}`.text;
}

/** A document as one self-contained page. */
export function documentHtml({ title, blocks, units = 'si' }: Document): string {
  return page(title, [markup`<h1>${title}</h1>`, blocks.map((block) => blockMarkup(block, units))]);
}
