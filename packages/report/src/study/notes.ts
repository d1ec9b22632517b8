import type { ElementResult } from '@timbercodes/profile';
import type { Block } from '../blocks.js';
import { noteLists } from '../wording.js';

/** The remarks under each heading, each once, with its codes where not all share it. */
export function noteBlocks(
  results: readonly Pick<ElementResult, 'code' | 'notChecked' | 'warnings' | 'assumptions'>[],
): Block[] {
  const lists = new Map(
    ['Not checked', 'Warnings', 'Assumptions'].map((title) => [title, new Map<string, string[]>()]),
  );
  for (const result of results) {
    for (const [title, notes] of noteLists(result)) {
      const list = lists.get(title);
      for (const { message } of notes) list?.set(message, [...(list.get(message) ?? []), result.code]);
    }
  }
  return [...lists].map(([title, list]) => ({
    type: 'list',
    title,
    items: [...list].map(([message, codes]) =>
      codes.length < results.length ? `${codes.join(', ')}: ${message}` : message,
    ),
  }));
}
