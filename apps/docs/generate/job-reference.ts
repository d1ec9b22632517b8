import { library } from '@timbercodes/all';
import { jobSchema } from '@timbercodes/profile/schema';
import {
  elementPlace,
  keysOf,
  kindsOf,
  type Place,
  placeOf,
  placeWithin,
  requiredKeys,
  type Schema,
} from '../schema/forms.js';
import { type Page, page, plain, table } from './pages.js';

const fieldTables = '---\npageClass: field-tables\n---';

const legend =
  'A field in **bold** is required wherever the map around it is given. "By code" means that it also takes a [map by code](/job.md#one-job-under-several-codes). A length, a force and the like are written with their unit.';

function takes(root: Schema, place: Place): string {
  const words = place.forms.flatMap((form): string[] => {
    if (form.const ?? form.enum) return (form.enum ?? [form.const]).map((word) => `\`${String(word)}\``);
    if (form.type === 'array') return [`list of ${takes(root, placeOf(root, form.items)).replace(/^map$/, 'maps')}`];
    const names: Record<string, string> = {
      object: 'map',
      boolean: '`true`, `false`',
      integer: 'whole number',
      number: 'number',
    };
    return [form.title ?? names[String(form.type)] ?? 'text'];
  });
  return [...new Set(words)].join(', ') + (place.byCode ? '; by code' : '');
}

/** The map inside a field: its own, that of its list's entries, or that under names of the user's own. */
function mapIn(root: Schema, place: Place, name: string): [Place, string] | undefined {
  if (keysOf(place).length > 0) return [place, name];
  const [entry, named] = [placeWithin(root, place, 0), placeWithin(root, place, 'NAME')];
  if (entry.forms.length > 0) return mapIn(root, entry, `${name}[]`);
  return named.forms.length > 0 ? mapIn(root, named, `${name}.NAME`) : undefined;
}

/** A table of a map's fields, then one for each map within. A map that has been shown is only named. */
function tables(root: Schema, place: Place, name: string, shown = new Map<string, string>()): string[] {
  const required = requiredKeys(place);
  const inner: string[] = [];
  const rows = keysOf(place).map((key) => {
    const field = placeWithin(root, place, key);
    const apart = ['options', 'factors', 'elements'].includes(key) && name === '';
    const map = apart ? undefined : mapIn(root, field, name ? `${name}.${key}` : key);
    let more = apart && key !== 'elements' ? 'See [options and factors](options.md).' : '';
    if (map) {
      const likeness = JSON.stringify(map[0].forms.map(({ properties }) => properties));
      if (!shown.has(likeness)) {
        shown.set(likeness, map[1]);
        inner.push(`${name ? '###' : '##'} \`${map[1]}\` {#${anchor(map[1])}}`, ...tables(root, ...map, shown));
      }
      more = `[Its fields](#${anchor(shown.get(likeness) ?? '')}).`;
    }
    return [
      required.includes(key) ? `**\`${key}\`**` : `\`${key}\``,
      takes(root, field),
      `${plain(field.description)} ${more}`,
    ];
  });
  return [table(['field', 'takes', 'meaning'], rows), ...inner];
}

const anchor = (name: string): string => `field-${name.replace(/\W+/g, '-').replace(/-$/, '')}`;

function optionsPage(root: Schema): Page {
  const families = Object.keys(root.definitions ?? {}).flatMap((name) => /^options-(.+)/.exec(name)?.[1] ?? []);
  const sections = families.flatMap((family) => {
    const [options, factors] = ['options', 'factors'].map((name) =>
      placeOf(root, root.definitions?.[`${name}-${family}`]),
    ) as [Place, Place];
    return [
      `## ${family}`,
      `Factors: ${
        keysOf(factors)
          .map((key) => `\`${key}\``)
          .join(', ') || 'none'
      }.`,
      ...(keysOf(options).length > 0 ? tables(root, options, family) : []),
    ];
  });
  return page(
    'reference/job/options.md',
    fieldTables,
    '# Options and factors',
    'What each code alone knows, for `options`, and the factors that `factors` can override. The page of each [code](/codes/) gives the defaults.',
    ...sections,
  );
}

export function jobReferencePages(manual: readonly Page[]): Page[] {
  const root = jobSchema(library) as Schema;
  const kinds = kindsOf(root).map((kind) => ({ kind, place: elementPlace(root, kind) }));
  const guide = (kind: string): string =>
    manual.some(({ path }) => path === `elements/${kind}.md`) ? ` The [guide](/elements/${kind}.md) has examples.` : '';
  return [
    page(
      'reference/job/index.md',
      '# Job reference',
      `Every field of a job, made from the schema that \`timber schema\` prints. [The job file](/job.md) is the introduction.`,
      table(
        ['type', 'is'],
        kinds.map(({ kind, place }) => [`[\`${kind}\`](${kind}.md)`, plain(place.description)]),
      ),
      '## At the top of a job',
      legend,
      ...tables(root, placeOf(root, root), ''),
    ),
    ...kinds.map(({ kind, place }) =>
      page(
        `reference/job/${kind}.md`,
        fieldTables,
        `# type: ${kind}`,
        `${plain(place.description)}.${guide(kind)}`,
        legend,
        ...tables(root, place, ''),
      ),
    ),
    optionsPage(root),
  ];
}
