import { library } from '@timbercodes/all';
import { catalogueTable } from '@timbercodes/report';
import { type Page, page, plain, report } from './pages.js';

export function materialsPage(): Page {
  const catalogues = [...new Set(library.profiles.flatMap((profile) => profile.catalogues))];
  const sections = catalogues.flatMap((catalogue) => {
    const readers = library.profiles.filter((profile) => profile.catalogues.includes(catalogue));
    const ids = readers.map(({ id }) => id);
    const named = ids.filter((id) => !id.includes(':') || !ids.includes(id.split(':')[0] as string));
    return [
      `## ${plain(catalogue.title)}`,
      `Read by ${named.map((id) => `\`${id}\``).join(', ')}.`,
      report([{ ...catalogueTable(catalogue), title: '' }], readers[0]?.units),
    ];
  });
  return page(
    'reference/materials.md',
    '# Tables of grades',
    'The grades that a job can name, with the values that the packages hold. Each table is on the basis of its own code, so values in two tables cannot be compared as they stand: see [Materials](../materials.md). A `?` marks a grade with values that are unverified.',
    ...sections,
  );
}
