import type { ElementResult, Note } from './result.js';

export type NoteLists = Pick<ElementResult, 'notChecked' | 'warnings' | 'assumptions'>;

/** The remarks of many results of one element, each once. One that not all of them share says where it arose. */
export function gatheredNotes(results: readonly { readonly where: string; readonly notes: NoteLists }[]): NoteLists {
  function gather(list: keyof NoteLists): Note[] {
    const found = new Map<string, { note: Note; where: string[] }>();
    for (const { where, notes } of results) {
      for (const note of notes[list]) {
        // Remarks that differ only in their figures are one.
        const key = `${note.id} ${note.message.replace(/[\d.]+/g, '')}`;
        const entry = found.get(key) ?? { note, where: [] };
        entry.where.push(entry.note.message === note.message ? where : '');
        found.set(key, entry);
      }
    }
    return [...found.values()].map(({ note, where }) => {
      if (where.length >= results.length && where.every(Boolean)) return note;
      const others = where.length > 1 ? `, and likewise ${where.length - 1} more` : '';
      return { ...note, message: `${note.message} (${where[0]}${others})` };
    });
  }
  return { notChecked: gather('notChecked'), warnings: gather('warnings'), assumptions: gather('assumptions') };
}
