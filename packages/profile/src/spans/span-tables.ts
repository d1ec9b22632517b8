import { InputError, type Issue, quote, unitSize, type UnitSystem } from '@timbercodes/units';
import { refuseAll, resultHead } from '../check.js';
import { overallStatus, refusedResult, resultOf } from '../element-result.js';
import type { Field } from '../field.js';
import * as field from '../fields.js';
import { gatheredNotes, type NoteLists } from '../gathered-notes.js';
import { type JobElement, openJob } from '../job.js';
import type { Library } from '../library.js';
import type { Prepared } from '../prepare.js';
import { collecting, readField } from '../read-field.js';
import type { ElementResult, JobResult, Status } from '../result.js';
import { type Assessment, Run } from '../run.js';
import { candidatesOf, sectionGiven } from '../size/candidates.js';
import { profilesAskedFor, type SizeSettings } from '../size/size-job.js';
import { groupsOf, orRefusal, prepareWith, trialOf, within } from '../size/trial.js';
import { type NamedSize, namedSizeField } from '../sizing-field.js';
import { advice } from '../words.js';
import { valueAt } from '../written-path.js';
import { longest } from './longest.js';

export interface SpanSettings extends Omit<SizeSettings, 'runnersUp' | 'exhibits'> {
  /** The id of the template; every element that has spans if left out. */
  readonly element?: string;
  /** The rows, as a job writes them; by default the stock sizes of the template's breadth. */
  readonly sections?: readonly string[];
  /** The columns, with their units; by default the usual joist spacings, or that of a template with a wider one. */
  readonly spacings?: readonly string[];
  /** Spans are rounded down to a multiple of this; by default 10 mm, or 1 in. */
  readonly step?: string;
  /** For the default spacings and step; by default those of the first code. */
  readonly units?: UnitSystem;
}

/** One section at one spacing. Lengths are in mm. */
export interface SpanCell {
  section: NamedSize;
  spacing: number | null;
  /** The longest that passes; null where none does, or the section is refused. */
  span: number | null;
  /** The check that stops a longer span. */
  governing: string | null;
  /** At that span. */
  utilisation: number | null;
  status: Status;
  /** Half this span fails. */
  shorterFails?: true;
  unverified?: true;
}

/** One template under one code. Its cells go row by row. */
export interface SpanTable extends NoteLists, Pick<ElementResult, 'id' | 'code' | 'edition'> {
  spacings: (number | null)[];
  cells: SpanCell[];
}

export interface SpanTables extends Omit<JobResult, 'results' | 'comparison'> {
  units: UnitSystem;
  /** In mm. */
  step: number;
  tables: SpanTable[];
}

const longestSpan = 60_000;
const mostCells = 20_000;
const usualSpacings = { si: [300, 400, 450, 600], us: [304.8, 406.4, 487.68, 609.6] };

interface Layout {
  readonly sections?: readonly NamedSize[];
  readonly spacings?: readonly number[];
  readonly step: number;
  readonly units: UnitSystem;
}

function stockRows(source: JobElement, run: Run): readonly NamedSize[] {
  return groupsOf(source, run).flatMap(({ group, limits }) =>
    within(source, () => {
      const ofTemplate =
        (limits.stock ?? limits.minBreadth ?? limits.maxBreadth) ? undefined : sectionGiven(group, run).b;
      const { sizes } = candidatesOf(group, { breadth: ofTemplate, ...limits }, run);
      return sizes.toSorted((p, q) => p.b - q.b || p.h - q.h);
    }),
  );
}

function columnsOf(source: JobElement, { spacings, units }: Layout): readonly (number | null)[] {
  const written = valueAt(source.fields, ['spacing']);
  if (spacings || written === undefined) return spacings ?? [null];
  const own = within(source, () => readField(field.quantity('length'), written, ['spacing']));
  const usual = own > 610 ? [] : usualSpacings[units].filter((spacing) => Math.abs(spacing - own) > 0.01);
  return [own, ...usual].sort((a, b) => a - b);
}

function tableOf(source: JobElement, run: Run, layout: Layout): SpanTable {
  const { step } = layout;
  const [sections, spacings] = [layout.sections ?? stockRows(source, run), columnsOf(source, layout)];
  const count = sections.length * spacings.length;
  if (count > mostCells)
    throw new InputError('', `The table would have ${count} cells. Ask for ${mostCells} or fewer.`);
  const spans = valueAt(source.fields, ['spans']) ?? ['4 m'];
  const cells: SpanCell[] = [];
  const remarks: { where: string; notes: NoteLists }[] = [];
  const refusals: InputError[] = [];
  let guess = 4000 / step;

  /** The next cell's span in steps, from the row above and the cell to its left. A near start saves trials. */
  function forecast(): number {
    const back = (count: number): number => cells[cells.length - count]?.span ?? NaN;
    const change = cells.length % spacings.length > 0 ? back(1) / back(spacings.length + 1) : 1;
    return Math.round((back(spacings.length) * change) / step) || guess;
  }

  function cellOf(section: NamedSize, spacing: number | null): SpanCell {
    const values = Object.entries({ section: section.name, spans, spacing: spacing && `${spacing} mm` });
    const prepared: Prepared = prepareWith(
      source,
      values.filter(([, value]) => value !== null),
      run,
    );
    const outcomes = new Map<number, Assessment | InputError>();
    const at = (steps: number): Assessment | InputError => {
      const element = within(source, () => source.kind.withSpan?.(prepared.element, steps * step));
      const outcome = outcomes.get(steps) ?? orRefusal(() => run.evaluate({ ...prepared, element }));
      outcomes.set(steps, outcome);
      return outcome;
    };
    const found = longest((steps) => trialOf(at(steps)), forecast(), Math.floor(longestSpan / step));
    const outcome = at(found?.steps ?? Math.ceil(guess));
    if (outcome instanceof InputError) refusals.push(outcome);
    const result =
      outcome instanceof InputError ? refusedResult(source, run.profile, outcome.issues) : resultOf(outcome);
    const { notChecked, warnings, assumptions, status, utilisation } = result;
    remarks.push({ where: section.name, notes: { notChecked, warnings, assumptions } });
    if (!found) return { section, spacing, span: null, governing: result.governing, utilisation: null, status };
    guess = found.steps;
    return {
      section,
      spacing,
      span: Number((found.steps * step).toFixed(6)),
      governing: found.beyond?.failures.length ? (found.beyond.governing ?? null) : 'end of range',
      utilisation,
      status,
      ...(found.shorterFails && { shorterFails: true }),
      ...(result.checks.some(({ unverified }) => unverified) && { unverified: true }),
    };
  }

  for (const section of sections) {
    for (const spacing of spacings) cells.push(cellOf(section, spacing));
    run.progress(`Spans of ${source.id} under ${run.profile.id}`, cells.length / count);
  }
  if (refusals.length === count) throw refusals[0] as InputError;
  const { id: code, edition } = run.profile;
  return { id: source.id, code, edition, spacings: [...spacings], cells, ...gatheredNotes(remarks) };
}

function templatesOf(elements: readonly JobElement[], id: string | undefined): JobElement[] {
  const all = elements.filter(({ kind }) => kind.withSpan);
  const ids = all.map((source) => source.id);
  if (all.length === 0) throw new InputError('elements', 'has no beam. A span table needs one as its template.');
  if (id === undefined || ids.includes(id)) return all.filter((source) => (id ?? source.id) === source.id);
  throw new InputError('element', `found ${quote(id)}, which is no beam of this job. ${advice(id, ids.slice(0, 50))}`);
}

/** For each beam of a job and each code, the longest span of every section at every spacing. */
export function spanTables(data: unknown, library: Library, settings: SpanSettings = {}): SpanTables {
  const job = openJob(data, library);
  const issues: Issue[] = [...job.issues];
  const profiles = profilesAskedFor(job, settings, issues);
  const units = settings.units ?? profiles[0]?.units ?? 'si';
  const length = field.quantity('length');
  const read = <T>(key: 'sections' | 'spacings' | 'step', of: Field<T>): T | undefined =>
    collecting(issues, () => readField(field.optional(of), settings[key], [key]));
  const layout = {
    sections: read('sections', field.list(namedSizeField())),
    spacings: read('spacings', field.list(length, { max: 100 })),
    step: read('step', length) ?? (units === 'us' ? unitSize('in') : 10),
    units,
  };
  if (layout.step < 1 || layout.step > 1000) issues.push({ path: 'step', message: 'must be from 1 mm to 1 m.' });
  refuseAll(issues);
  const runs = profiles.map((profile) => new Run(job, profile, settings));
  const tables = templatesOf(job.elements, settings.element).flatMap((source) =>
    runs.flatMap((run) => collecting(issues, () => tableOf(source, run, layout)) ?? []),
  );
  refuseAll(issues);
  const status = overallStatus(tables.flatMap(({ cells }) => cells.map((cell) => cell.status)));
  return { ...resultHead(job), status, units, step: layout.step, tables };
}
