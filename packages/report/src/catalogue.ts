import type { Catalogue, Property } from '@timbercodes/materials';
import type { Listing } from '@timbercodes/profile';

const units: Readonly<Partial<Record<Property, string>>> = {
  fm: 'MPa',
  ft0: 'MPa',
  fc0: 'MPa',
  fc90: 'MPa',
  fv: 'MPa',
  E: 'MPa',
  E05: 'MPa',
  density: 'kg/m3',
  specificGravity: '',
};

/** The main values of a catalogue's grades. A name with `?` has values that are unverified. */
export function catalogueTable({ title, grades }: Catalogue): Listing {
  const properties = (Object.keys(units) as Property[]).filter((property) =>
    grades.some((grade) => grade[property] !== undefined),
  );
  // Where one name has several rows, as by size, their sources tell them apart.
  const repeats = new Set(grades.map(({ name }) => name)).size < grades.length;
  return {
    type: 'table',
    title,
    columns: [
      { label: 'grade' },
      ...properties.map((label) => ({ label, unit: units[label] })),
      ...(repeats ? [{ label: 'row' }] : []),
    ],
    rows: grades.map((grade) => [
      grade.name + (grade.unverified?.length ? ' ?' : ''),
      ...properties.map((property) => grade[property] ?? null),
      ...(repeats ? [grade.source ?? ''] : []),
    ]),
  };
}
