import { library } from '@timbercodes/all';
import { type CodeProfile, familyOf, findProfile } from '@timbercodes/profile';
import { jobSchema, type JsonSchema } from '@timbercodes/profile/schema';
import type { OutputOptions } from '../../options.js';
import { deliverDocument, formatOf } from '../../output.js';
import { formats } from './command.js';

const facts = ({ id, aliases = [], name, edition, units, caution, coverage }: CodeProfile): object => ({
  id,
  aliases,
  name,
  edition,
  units,
  caution,
  covers: coverage.map(({ subject }) => subject.name),
});

async function describe(profile: CodeProfile, options: OutputOptions): Promise<void> {
  const definitions = jobSchema({ profiles: [profile], kinds: [] })['definitions'] as Record<string, JsonSchema>;
  const own = (name: string): Record<string, JsonSchema> =>
    definitions[`${name}-${familyOf(profile.id)}`]?.properties ?? {};
  const rows = Object.entries(own('options')).map(([name, { description = '' }]) => [name, description]);
  const factors = Object.keys(own('factors'));
  const blocks = [
    { type: 'paragraph', text: `Rules for: ${profile.coverage.map(({ subject }) => subject.name).join(', ')}.` },
    { type: 'table', title: 'Options', columns: [{ label: 'option' }, { label: 'meaning' }], rows },
    { type: 'paragraph', text: `Factors that may be overridden: ${factors.join(', ') || 'none'}.` },
  ] as const;
  const data = { ...facts(profile), options: own('options'), factors };
  await deliverDocument(
    { title: `${profile.id}: ${profile.name} (${profile.edition})`, blocks },
    data,
    formatOf(options, formats),
    options,
  );
}

export async function run(code: string | undefined, options: OutputOptions): Promise<void> {
  if (code !== undefined) return describe(findProfile(library, code, ''), options);
  const rows = library.profiles.map(({ id, aliases = [], name, edition, caution }) => [
    [id, ...aliases].join(', '),
    name,
    edition,
    caution ? 'for comparison, not for design' : '',
  ]);
  const columns = ['code', 'name', 'edition', 'use'].map((label) => ({ label }));
  await deliverDocument(
    { title: '', blocks: [{ type: 'table', title: '', columns, rows }] },
    library.profiles.map(facts),
    formatOf(options, formats),
    options,
  );
}
