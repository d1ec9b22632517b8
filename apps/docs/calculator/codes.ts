// The ticked codes are written in the job, so a saved job gives the same numbers in the command.
import { isRecord } from '@timbercodes/profile';
import type { Code, Vocabulary } from './engine/vocabulary.js';
import { type Edit, fieldOf, keyIn } from './job-text.js';

export const codeNamed = ({ codes }: Vocabulary, name: string): Code | undefined =>
  codes.find(({ id, aliases = [] }) => [id, ...aliases].includes(name.toLowerCase()));

/** The job's `codes`, else its `code`, else those that a comparison takes. */
export function tickedIn(job: unknown, vocabulary: Vocabulary): string[] {
  const names = [fieldOf(job, 'codes') ?? fieldOf(job, 'code') ?? vocabulary.defaultCodes].flat().map(String);
  return [...new Set(names.map((name) => codeNamed(vocabulary, name)?.id ?? name))];
}

export const ticking = (job: unknown, codes: readonly string[]): Edit[] => [
  [[keyIn(job, 'code')], codes[0]],
  [[keyIn(job, 'codes')], codes.length > 1 ? codes : undefined],
];

/** The usual codes for which a job has a timber of their own. */
export function codesWithTimber(job: unknown, { defaultCodes }: Vocabulary): string[] {
  const materials = (value: unknown): unknown[] =>
    typeof value === 'object' && value ? [fieldOf(value, 'material'), ...Object.values(value).flatMap(materials)] : [];
  const maps = materials(job).filter(isRecord);
  return defaultCodes.filter((code) => maps.some((map) => code in map));
}
