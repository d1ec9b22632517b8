import { library } from '@timbercodes/all';
import { findKind } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { existsSync } from 'node:fs';
import { deliver, deliverDocument } from '../../output.js';

/** The files of examples/starters by kind, as JSON; the build puts them here. */
declare const STARTERS: string;

export async function run(kind: string | undefined, { out }: { out?: string }): Promise<void> {
  const starters = JSON.parse(STARTERS) as Record<string, string>;
  if (kind === undefined && out === undefined) {
    const rows = library.kinds.map(({ type, description }) => [type, description]);
    const table = { type: 'table', title: '', columns: [{ label: 'kind' }, { label: 'what it is' }], rows } as const;
    return deliverDocument({ title: 'Name a kind: timber init KIND', blocks: [table] }, undefined, 'text', {});
  }
  const starter = starters[findKind(library, kind, 'kind').type] as string;
  if (out !== undefined && existsSync(out))
    throw new InputError('--out', `found "${out}", which exists already. Give a new name.`);
  deliver(starter, { out });
}
