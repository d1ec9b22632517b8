import { type CellReader, type Column, readTable, type Table } from '@timbercodes/input/table';
import { isRecord } from '@timbercodes/profile';
import { formatPath, InputError, type Path, parsePath, quote, readQuantity } from '@timbercodes/units';
import { nameIndex } from './patterns.js';
import { namesOf } from './roster.js';
import { inTable, type TableFile } from './table-file.js';

type Fields = Record<string, unknown>;

const MOST_ROWS = 100_000;
const ID = ['id', 'member', 'frame', 'unique name', 'mark'];
const REMARKS = /^(notes?|comments?|remarks?)$/i;
const SHORT: Readonly<Record<string, string>> = {
  b: 'section.b',
  h: 'section.h',
  grade: 'material',
  n: 'forces.N',
  my: 'forces.My',
  mz: 'forces.Mz',
  v: 'forces.V',
};

const keyIn = (fields: Fields, name: string): string =>
  name in fields ? name : (Object.keys(fields).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name);

/** A copy with one value set, however deep. */
function withValue(fields: unknown, [name, ...rest]: Path, value: unknown): unknown {
  if (name === undefined) return value;
  const map = isRecord(fields) ? fields : {};
  const key = keyIn(map, String(name));
  return { ...map, [key]: withValue(Object.hasOwn(map, key) ? map[key] : undefined, rest, value) };
}

/** A cell as a job would have it. Under a unit, a number is read by the table's decimal mark, and `45x220` takes the unit too. */
function cellReader(table: Table, column: Column): CellReader<string> {
  const [text, number, { unit }] = [table.texts(column), table.numbers(column), column];
  if (unit === undefined) return text;
  return (row) => {
    const typed = text(row);
    if (typed === undefined || readQuantity(typed) || !/\d$/.test(typed)) return typed;
    return `${/[x×*/]/i.test(typed) ? typed : number(row)} ${unit}`;
  };
}

/** A job with the members of a schedule among its elements. */
interface Scheduled {
  readonly data: unknown;
  /** Turns a path in `data` into one in the job as written, or into a row of the schedule. */
  readonly place: <T extends { readonly path: string; readonly message: string }>(note: T) => T;
}

/**
 * Adds one `member` element for each row of a schedule, whose columns are named as the fields of a job (`section`,
 * `length.y [m]`). A row starts from the job's element that stands for its id, which then serves as a template alone.
 */
export function withSchedule(data: unknown, { source, name = 'the schedule', ...options }: TableFile): Scheduled {
  const listed = isRecord(data) ? (data[keyIn(data, 'elements')] ?? []) : undefined;
  if (!Array.isArray(listed)) return { data, place: (note) => note };
  const elements = listed.map((element: unknown, index) => ({ element, index }));
  const templates = nameIndex(
    elements.flatMap(({ element, index }) => {
      if (!isRecord(element) || String(element[keyIn(element, 'type')]).toLowerCase() !== 'member') return [];
      return [String(element[keyIn(element, 'id')]), ...namesOf({ fields: element })].map((id) => [id, index] as const);
    }),
  );

  const rows = inTable(name, () => {
    const table = readTable(source, { ...options, expect: [...ID, 'material', 'section', 'b', 'h', 'service'] });
    const idColumn = ID.map((id) => table.find(id)).find(Boolean) ?? table.column('id');
    const idOf = table.texts(idColumn);
    const fields = table.columns
      .filter((column) => column !== idColumn && !REMARKS.test(column.name))
      .map((column) => {
        const short = column.name.toLowerCase();
        // Refuses two columns of one name.
        table.column(column.name);
        const path = Object.hasOwn(SHORT, short)
          ? SHORT[short]
          : column.name.replace(/ (\w)/g, (_, letter: string) => letter.toUpperCase());
        return { path: parsePath(path ?? '').slice(0, 6), read: cellReader(table, column) };
      });
    const found = [];
    for (const row of table.rows) {
      const id = idOf(row);
      if (id === undefined)
        throw new InputError('', `row ${row.number}: the member has no name in column ${quote(idColumn.heading)}.`);
      if (found.length >= MOST_ROWS) throw new InputError('', `more than ${MOST_ROWS} members. Split the schedule.`);
      const template = templates.find(id);
      const cells = fields
        .map(({ path, read }) => ({ path, value: read(row) }))
        .filter(({ value }) => value !== undefined);
      const inherited = Object.entries((listed[template ?? -1] ?? { type: 'member' }) as Fields).filter(
        ([key]) => !/^(id|members)$/i.test(key),
      );
      const element = cells.reduce((map: unknown, { path, value }) => withValue(map, path, value), {
        ...Object.fromEntries(inherited),
        id,
      });
      found.push({
        element,
        template,
        number: row.number,
        own: ['id', ...cells.map(({ path }) => formatPath(path).toLowerCase())],
      });
    }
    if (found.length === 0) throw new InputError('', 'there are no rows below the header.');
    return found;
  });

  const used = new Set(rows.map(({ template }) => template));
  const kept = elements.filter(({ index }) => !used.has(index));
  return {
    data: withValue(
      data,
      ['elements'],
      [...kept, ...rows].map(({ element }) => element),
    ),
    place(note) {
      const [, position, rest = ''] = /^elements\[(\d+)\]\.?(.*)$/s.exec(note.path) ?? [];
      if (position === undefined) return note;
      const row = rows[Number(position) - kept.length];
      const field = rest.toLowerCase();
      const inRow = row?.own.some((own) => `${field}.`.startsWith(`${own}.`) || own.startsWith(`${field}.`));
      const index = row ? (inRow ? undefined : row.template) : kept[Number(position)]?.index;
      const path =
        index === undefined
          ? `${name}, row ${row?.number}${rest && `, ${rest}`}`
          : `elements[${index}]${rest && `.${rest}`}`;
      return { ...note, path };
    },
  };
}
