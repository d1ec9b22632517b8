import type { Document } from '../blocks.js';
import { calculator } from '../calculation.js';
import { gridOf } from '../wording.js';
import { stepLine } from './steps.js';
import { gridLines, painter, type TerminalSettings } from './terminal.js';

/** A document for the terminal. Drawings and plots are left out. */
export function documentText({ title, blocks, units = 'si' }: Document, settings: TerminalSettings = {}): string {
  const paint = painter(settings);
  const heading = (text: string): string[] => (text ? [paint('bold', text)] : []);
  const parts = blocks.map((block): string[] => {
    switch (block.type) {
      case 'heading':
        return heading(block.text);
      case 'paragraph':
        return [paint(undefined, block.text)];
      case 'list':
        return block.items.length > 0
          ? [...heading(block.title), ...block.items.map((item) => `  - ${paint(undefined, item)}`)]
          : [];
      case 'table':
        return [...heading(block.title), ...gridLines(gridOf(block, units), paint)];
      case 'steps':
        return [...heading(block.title), ...calculator(units)(block.steps).lines.map((line) => stepLine(line, paint))];
      default:
        return [];
    }
  });
  return `${[heading(title), ...parts]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
