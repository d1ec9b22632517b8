import type { Catalogue } from '@timbercodes/materials';
import { InputError, type Issue, quote } from '@timbercodes/units';
import type { ElementKind } from './contract.js';
import { type Field, type Shape, withKnownKeys } from './field.js';
import * as field from './fields.js';
import { forceTableField, type ForceTableSettings } from './force-table-field.js';
import { isRecord } from './is-record.js';
import { findKind, type Library } from './library.js';
import { catalogueField } from './material-field.js';
import { collecting, readField } from './read-field.js';

const formatVersion = 1;
const mostElements = 100_000;

/** What a job says besides its elements. */
export interface JobHead {
  readonly version?: number;
  readonly title?: string;
  readonly project?: string;
  readonly author?: string;
  readonly date?: string;
  readonly code?: string;
  readonly codes?: readonly string[];
  readonly catalogues?: readonly Catalogue[];
  readonly forceTable?: ForceTableSettings;
}

/** An element whose fields no code has read yet. */
export interface JobElement {
  /** Where it stands in the job: `elements[0]`. */
  readonly path: string;
  readonly id: string;
  readonly title?: string;
  readonly kind: ElementKind;
  readonly fields: Readonly<Record<string, unknown>>;
  readonly options?: unknown;
  readonly factors?: unknown;
  readonly sizing?: unknown;
}

/** A job, read as far as is possible without a code. */
export interface Job {
  readonly library: Library;
  readonly head: JobHead;
  /** Options for every element. */
  readonly options?: unknown;
  /** Limits on the sizes of every element. */
  readonly sizing?: unknown;
  readonly elements: readonly JobElement[];
  readonly byId: ReadonlyMap<string, JobElement>;
  /** Faults found so far. They are thrown together with those that the codes find. */
  readonly issues: readonly Issue[];
}

export function headFields(): Shape<JobHead> {
  const text = (about: string): Field<string | undefined> => field.described(about, field.optional(field.text()));
  return {
    version: field.described('The version of the job format: 1.', field.optional(field.count())),
    title: text('Printed at the top of the sheet.'),
    project: text('Printed on the sheet.'),
    author: text('Printed on the sheet.'),
    date: text('Printed on the sheet, as typed.'),
    code: text('The design code for timber check, such as ec5, ec5:uk or nds:lrfd.'),
    codes: field.described(
      'The codes for timber compare.',
      field.optional(field.list(field.text('a code, such as ec5'))),
    ),
    forceTable: field.described('How the table given with --forces is read.', field.optional(forceTableField())),
    catalogues: field.described(
      'Your own tables of grades, searched first.',
      field.optional(field.list(catalogueField())),
    ),
  };
}

const anything = /* @__PURE__ */ field.optional(field.scalar('a value', {}, (raw) => raw));
const name = /* @__PURE__ */ field.text('a name that no other element has, such as J1');
const optionalText = /* @__PURE__ */ field.optional(field.text());

/** A heading that a template leaves blank is left out. */
const unlessBlank = (raw: unknown): unknown =>
  raw === null || (typeof raw === 'string' && !raw.trim()) ? undefined : raw;

function readElement(raw: unknown, index: number, library: Library, issues: Issue[]): JobElement | undefined {
  const path = `elements[${index}]`;
  if (!isRecord(raw))
    throw new InputError(path, `found ${quote(raw)}. Give an element: a map with id, type and its fields.`);
  const { id, type, title, options, factors, sizing, ...fields } = withKnownKeys(raw, [
    'id',
    'type',
    'title',
    'options',
    'factors',
    'sizing',
  ]);
  const read = {
    id: collecting(issues, () => readField(name, id, ['elements', index, 'id'])) ?? path,
    title: collecting(issues, () => readField(optionalText, unlessBlank(title), ['elements', index, 'title'])),
  };
  const typed = type === undefined ? undefined : typeof type === 'object' ? quote(type) : String(type);
  return { path, ...read, kind: findKind(library, typed, `${path}.type`), fields, options, factors, sizing };
}

function refuseLaterVersion(version: unknown): void {
  if (typeof version === 'object' || !(Number(version) > formatVersion)) return;
  throw new InputError(
    'version',
    `found ${quote(version)}, but this release reads version ${formatVersion}. Upgrade timbercodes to open this job.`,
  );
}

/** Reads what does not depend on a code. Throws only where nothing more can be read; other faults go into `issues`. */
export function openJob(data: unknown, library: Library): Job {
  if (!isRecord(data))
    throw new InputError('', `found ${quote(data ?? null)} in place of a job. Give a map with code and elements.`);
  const shape = { ...headFields(), elements: anything, options: anything, sizing: anything, $schema: anything };
  const raw = withKnownKeys(data, Object.keys(shape));
  refuseLaterVersion(raw['version']);
  for (const key of ['title', 'project', 'author', 'date']) raw[key] = unlessBlank(raw[key]);

  const issues: Issue[] = [];
  const headField = field.object<JobHead>(shape);
  // After a fault, the sound fields still serve to find the faults of the elements.
  const sound = (): object =>
    Object.fromEntries(
      Object.entries(raw).filter(([key]) => key in shape && !issues.some(({ path }) => path.startsWith(key))),
    );
  const head =
    collecting(issues, () => readField(headField, raw)) ?? collecting([], () => readField(headField, sound())) ?? {};

  const listed = raw['elements'];
  if (!Array.isArray(listed) || listed.length === 0 || listed.length > mostElements) {
    const found =
      listed === undefined
        ? 'is missing'
        : `found ${Array.isArray(listed) ? `${listed.length} elements` : quote(listed)}`;
    throw new InputError([
      ...issues,
      { path: 'elements', message: `${found}. Give a list of 1 to ${mostElements} elements.` },
    ]);
  }

  const elements = listed.flatMap(
    (element, index) => collecting(issues, () => readElement(element, index, library, issues)) ?? [],
  );
  const byId = new Map<string, JobElement>();
  for (const element of elements) {
    const first = byId.get(element.id);
    if (first)
      issues.push({
        path: `${element.path}.id`,
        message: `found ${quote(element.id)}, which is also the id of ${first.path}. Give each element its own.`,
      });
    else byId.set(element.id, element);
  }
  return { library, head, options: raw['options'], sizing: raw['sizing'], elements, byId, issues };
}
