import { InputError, nearestName, quote } from '@timbercodes/units';

/** The known name with this exact spelling, else the only one in another letter case. */
export function matchName(typed: string, known: readonly string[]): string | undefined {
  if (known.includes(typed)) return typed;
  const lower = typed.toLowerCase();
  const matches = known.filter((name) => name.length === typed.length && name.toLowerCase() === lower);
  return matches.length === 1 ? matches[0] : undefined;
}

/** `Did you mean …?` where a known name is near, and the names that would do. */
export function advice(typed: unknown, known: readonly string[]): string {
  const near = typeof typed === 'string' ? nearestName(typed, known) : undefined;
  if (near && known.length > 8) return `Did you mean "${near}"?`;
  const all = known.length > 0 ? `Use ${known.length > 1 ? 'one of: ' : ''}${known.join(', ')}.` : 'Leave it out.';
  return near ? `Did you mean "${near}"? ${all}` : all;
}

const squeezed = (word: string): string => word.toLowerCase().replace(/[\s_-]+/g, '');

/** One of a closed set of words, whatever its case, spaces and hyphens. Throws an `InputError` at `path` for any other. */
export function chooseWord<Word extends string>(typed: string | undefined, words: readonly Word[], path: string): Word {
  if (words.includes(typed as Word)) return typed as Word;
  if (typed === undefined) throw new InputError(path, `is missing. ${advice(typed, words)}`);
  const word = words.find((candidate) => squeezed(candidate) === squeezed(typed));
  if (word === undefined) throw new InputError(path, `found ${quote(typed)}. ${advice(typed, words)}`);
  return word;
}
