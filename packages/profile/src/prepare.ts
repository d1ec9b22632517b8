import { InputError, type Issue, parsePath } from '@timbercodes/units';
import { pathInJob, type Selection, selectForCode } from './by-code.js';
import type { CodeProfile, ElementKind } from './contract.js';
import type { Field } from './field.js';
import type { Job, JobElement } from './job.js';
import { familyOf, memoized } from './library.js';
import { collecting, joinPath, readField } from './read-field.js';
import { readFactors, readOptions, type Setting } from './settings.js';
import { readSizing } from './sizing-field.js';

/** An element read for one code, in N and mm. To vary it, spread it with another `element`. */
export interface Prepared<Element = unknown> {
  readonly source: JobElement;
  readonly element: Element;
  readonly selection: Selection;
  readonly options: ReadonlyMap<string, Setting>;
  readonly factors: ReadonlyMap<string, Setting<number>>;
}

export const fieldOf: (kind: ElementKind) => Field<unknown> = /* @__PURE__ */ memoized((kind) => kind.fields());

/** A path within an element as a path from the top of the job. */
export function pathOf({ source, selection, options, factors }: Omit<Prepared, 'element'>, path: string): string {
  const [, group, name = '', rest = ''] = /^(options|factors)\.([^.[]+)(.*)$/.exec(path) ?? [];
  const setting = group && (group === 'options' ? options : factors).get(name);
  return setting ? setting.path + rest : joinPath(source.path, pathInJob(path, selection));
}

/** Whether a map by code stood at this path and had nothing for the code in force. */
const unserved = ({ choices }: Selection, path: string): boolean =>
  choices.has(path.toLowerCase()) && choices.get(path.toLowerCase()) === undefined;

const noSettings: Pick<Prepared, 'options' | 'factors'> = {
  options: /* @__PURE__ */ new Map(),
  factors: /* @__PURE__ */ new Map(),
};

function readAllSettings(job: Job, source: JobElement, profile: CodeProfile, issues: Issue[]): typeof noSettings {
  if ([job.options, job.sizing, source.options, source.factors, source.sizing].every((raw) => raw === undefined))
    return noSettings;
  const within = parsePath(source.path);
  const reading = { profile, library: job.library, issues };
  const options = new Map([
    ...readOptions({ ...reading, raw: job.options, path: ['options'] }),
    ...readOptions({ ...reading, raw: source.options, path: [...within, 'options'] }),
  ]);
  const factors = readFactors({ ...reading, raw: source.factors, path: [...within, 'factors'] });
  readSizing(job.sizing, ['sizing'], reading);
  readSizing(source.sizing, [...within, 'sizing'], reading);
  return { options, factors };
}

/** Reads an element for one code. Its faults go into `issues`; `element` is then missing. */
export function readForCode(job: Job, source: JobElement, profile: CodeProfile, issues: Issue[]): Prepared {
  const { library } = job;
  const { options, factors } = readAllSettings(job, source, profile, issues);

  const own: Issue[] = [];
  const selection = selectForCode(source.fields, source.kind, profile, library, own);
  for (const { path, message } of own.splice(0)) issues.push({ path: joinPath(source.path, path), message });
  const element = collecting(own, () => readField(fieldOf(source.kind), selection.fields));
  const prepared = { source, element, selection, options, factors };
  for (const { path, message } of own) {
    const lacking = `has no entry for ${profile.id}. Add one under the key "${familyOf(profile.id)}".`;
    issues.push({ path: pathOf(prepared, path), message: unserved(selection, path) ? lacking : message });
  }
  return prepared;
}

/** Reads an element for one code, or throws an `InputError` with all its faults. */
export function prepare(job: Job, source: JobElement, profile: CodeProfile): Prepared {
  const issues: Issue[] = [];
  const prepared = readForCode(job, source, profile, issues);
  if (issues.length > 0) throw new InputError(issues);
  return prepared;
}
