import { library } from '@timbercodes/all';
import { type CodeProfile, findProfile } from '@timbercodes/profile';
import { catalogueTable } from '@timbercodes/report';
import type { OutputOptions } from '../../options.js';
import { deliverDocument, formatOf } from '../../output.js';
import { formats } from './command.js';

type Catalogues = CodeProfile['catalogues'];

const cataloguesOf = (profiles: readonly CodeProfile[]): Catalogues => [
  ...new Set(profiles.flatMap(({ catalogues }) => catalogues)),
];
const squeezed = (name: string): string => name.toLowerCase().replace(/[\s.-]+/g, '');

/** The grades whose names start with this text. */
function gradesNamed(text: string): Catalogues {
  return cataloguesOf(library.profiles).flatMap((catalogue) => {
    const grades = catalogue.grades.filter(({ name }) => squeezed(name).startsWith(squeezed(text)));
    return grades.length > 0 ? [{ ...catalogue, grades }] : [];
  });
}

/** A code's tables, else the grades of that name. What is neither is refused as a code. */
function choose(text: string | undefined): { readonly profile?: CodeProfile; readonly catalogues: Catalogues } {
  if (text === undefined) return { catalogues: cataloguesOf(library.profiles) };
  try {
    const profile = findProfile(library, text, '');
    return { profile, catalogues: cataloguesOf([profile]) };
  } catch (error) {
    const catalogues = gradesNamed(text);
    if (catalogues.length === 0) throw error;
    return { catalogues };
  }
}

export async function run(code: string | undefined, options: OutputOptions): Promise<void> {
  const { profile, catalogues } = choose(code);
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
