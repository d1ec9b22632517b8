import { library } from '@timbercodes/all';
import { findProfile } from '@timbercodes/profile';
import { catalogueTable } from '@timbercodes/report';
import type { OutputOptions } from '../../options.js';
import { deliverDocument, formatOf } from '../../output.js';
import { formats } from './command.js';

export async function run(code: string | undefined, options: OutputOptions): Promise<void> {
  const profile = code === undefined ? undefined : findProfile(library, code, '');
  const catalogues = [...new Set((profile ? [profile] : library.profiles).flatMap((each) => each.catalogues))];
  const data = catalogues.map(({ title, basis, grades }) => ({ title, basis, grades }));
  const blocks = [
    ...catalogues.map(catalogueTable),
    { type: 'paragraph', text: '? marks a grade with values that are unverified.' } as const,
  ];
  await deliverDocument(
    { title: profile ? `Grades of ${profile.id}` : 'Grades', blocks, units: profile?.units },
    data,
    formatOf(options, formats),
    options,
  );
}
