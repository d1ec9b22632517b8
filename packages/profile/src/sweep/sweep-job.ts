import { InputError, parsePath, type Path, quote, type UnitSystem } from '@timbercodes/units';
import { refuseAll, resultHead } from '../check.js';
import { sideBySide } from '../compare.js';
import type { CodeProfile } from '../contract.js';
import { refusedResult } from '../element-result.js';
import { gatheredNotes, type NoteLists } from '../gathered-notes.js';
import { type Job, type JobElement, openJob } from '../job.js';
import { codeKeysOf, type Library } from '../library.js';
import type { CheckResult, ElementResult, JobResult } from '../result.js';
import { Run } from '../run.js';
import { profilesAskedFor, type SizeSettings } from '../size/size-job.js';
import { orRefusal } from '../size/trial.js';
import { advice } from '../words.js';
import { valueAt, withValueAt } from '../written-path.js';
import { type SweepValue, valuesOf } from './range.js';
import { varied } from './vary.js';

export interface SweepSettings extends Omit<SizeSettings, 'runnersUp' | 'exhibits'> {
  /** `FIELD=FROM..TO`, such as `spans=3m..6m` or `J1.loads[1].area=1kPa..5kPa`. Commas join fields that move together. */
  readonly vary: string;
  /** At equal intervals, with both ends; by default round values, about twenty. */
  readonly points?: number;
  /** The id of the element that is shown; by default the one that is varied. */
  readonly element?: string;
}

/** The element at one value of the input. Numbers are in N, mm and MPa. */
export interface SweepPoint extends SweepValue, Pick<ElementResult, 'status' | 'utilisation' | 'governing'> {
  checks: Pick<CheckResult, (typeof kept)[number]>[];
}

export interface SweepSeries extends NoteLists, Pick<ElementResult, 'code' | 'edition'> {
  points: SweepPoint[];
}

export interface Sweep extends Omit<JobResult, 'results' | 'comparison' | 'status'> {
  /** The element that is shown. */
  id: string;
  field: string;
  /** That of each point's `shown`. */
  unit: string;
  units: UnitSystem;
  /** One for each code. */
  series: SweepSeries[];
}

const kept = ['id', 'situation', 'part', 'status', 'utilisation', 'demand', 'capacity', 'unit', 'unverified'] as const;

function elementNamed({ byId }: Job, id: string): JobElement {
  const source = byId.get(id);
  if (source) return source;
  const hint = advice(id, [...byId.keys()].slice(0, 50));
  throw new InputError('element', `found ${quote(id)}, which is no element of this job. ${hint}`);
}

/** A field may begin with its element's id or place; else it belongs to the element shown, or to the only one. */
function locate(name: string, { elements }: Job, shown: JobElement | undefined): { source: JobElement; path: Path } {
  for (const source of elements) {
    const start = [source.path, source.id].find((prefix) => name.startsWith(`${prefix}.`));
    if (start !== undefined) return { source, path: parsePath(name.slice(start.length + 1)) };
  }
  const source = shown ?? (elements.length === 1 ? elements[0] : undefined);
  if (source) return { source, path: parsePath(name) };
  const example = quote(`${elements[0]?.id}.${name}`);
  throw new InputError(
    'vary',
    `found ${quote(name)}, but the job has several elements. Say whose, such as ${example}.`,
  );
}

function resultsOf(job: Job, id: string, profiles: readonly CodeProfile[], settings: SweepSettings): ElementResult[] {
  const assess = (source: JobElement) => profiles.map((profile) => new Run(job, profile, settings).assess(source));
  return sideBySide({ ...job, elements: [elementNamed(job, id)] }, profiles, assess).results;
}

function pointOf(at: SweepValue, { status, utilisation, governing, checks }: ElementResult): SweepPoint {
  const brief = checks.map((check) =>
    Object.fromEntries(kept.flatMap((key) => (key in check ? [[key, check[key]]] : []))),
  );
  return { ...at, status, utilisation, governing, checks: brief as SweepPoint['checks'] };
}

/** Checks one element at each value of one input, under each code. A value that is refused leaves a gap and says why. */
export function sweepJob(data: unknown, library: Library, settings: SweepSettings): Sweep {
  const job = openJob(data, library);
  const issues = [...job.issues];
  const profiles = profilesAskedFor(job, settings, issues);
  refuseAll(issues);
  const [field = '', range = '', ...more] = settings.vary.split('=').map((part) => part.trim());
  const [from, to, ...rest] = range.split('..').map((part) => part.trim());
  const names = field.split(',').map((name) => name.trim());
  if (!from || !to || more.length + rest.length > 0 || names.some((name) => !/^[^"\\]*\w[^"\\]*$/.test(name)))
    throw new InputError('vary', `found ${quote(settings.vary)}. Give FIELD=FROM..TO, such as spans=3m..6m.`);
  const { unit, values } = valuesOf(from, to, settings.points);
  const asked = settings.element === undefined ? undefined : elementNamed(job, settings.element);
  const first = locate(names[0] as string, job, asked).source;
  const fields = names.map((name) => locate(name, job, asked ?? first));
  const source = asked ?? first;

  const all = values.map((at, index) => {
    const written = unit ? `${at.shown} ${unit}` : at.shown;
    const changed = fields.reduce((whole, { source: { path: place }, path }) => {
      const element = varied(valueAt(whole, parsePath(place)), path, written, codeKeysOf(library));
      return withValueAt(whole, parsePath(place), element);
    }, data);
    const outcome = orRefusal(() => resultsOf(openJob(changed, library), source.id, profiles, settings));
    settings.onProgress?.('Sweep', (index + 1) / values.length);
    return { at, where: `at ${written}`, outcome };
  });
  const refused = ({ outcome }: (typeof all)[number]): boolean => outcome instanceof InputError;
  if (all.every(refused)) throw all[0]?.outcome as InputError;
  // A count, such as plies, has no values between the whole ones.
  const fractions = unit || settings.points ? [] : all.filter(({ at }) => !Number.isInteger(at.shown));
  const points = fractions.every(refused) ? all.filter((point) => !fractions.includes(point)) : all;

  const series = profiles.map((profile, index): SweepSeries => {
    const results = points.map(({ at, where, outcome }) => ({
      at,
      where,
      notes:
        outcome instanceof InputError
          ? refusedResult(source, profile, outcome.issues)
          : (outcome[index] as ElementResult),
    }));
    const { id: code, edition } = profile;
    return { code, edition, points: results.map(({ at, notes }) => pointOf(at, notes)), ...gatheredNotes(results) };
  });
  return { ...resultHead(job), id: source.id, field, unit, units: profiles[0]?.units ?? 'si', series };
}
