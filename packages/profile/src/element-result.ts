import { stepsOf } from '@timbercodes/calc';
import type { Issue } from '@timbercodes/units';
import type { CodeProfile } from './contract.js';
import type { JobElement } from './job.js';
import { pathOf } from './prepare.js';
import type { CheckResult, ElementResult, Note, Status } from './result.js';
import type { Assessment } from './run.js';
import type { Outcome } from './verdict.js';

/** `fail` wins over `incomplete`, and that over `pass`. */
export function overallStatus(statuses: readonly Status[]): Status {
  return statuses.includes('fail') ? 'fail' : statuses.includes('incomplete') ? 'incomplete' : 'pass';
}

const passes = ({ utilisation, reason }: Outcome): boolean => utilisation.value <= 1 && !reason;

/** The status of an assessment without writing out its steps. */
export function statusOf({ evaluation: { checks }, context }: Assessment): Status {
  if (checks.some((check) => Number.isFinite(check.utilisation.value) && !passes(check))) return 'fail';
  return checks.length > 0 && checks.every(passes) && context.notChecked.length === 0 ? 'pass' : 'incomplete';
}

function defined<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

function checkResult(outcome: Outcome): CheckResult {
  const {
    id,
    situation = 'normal',
    part,
    clause,
    utilisation,
    demand,
    capacity,
    combination,
    location,
    reason,
  } = outcome;
  const shown = [demand, capacity, ...(outcome.shown ?? [])].flatMap((step) =>
    step && Number.isFinite(step.value) ? [step] : [],
  );
  const steps = stepsOf(...shown, utilisation);
  // The utilisation may be an input of a step that is shown, and must still come last.
  if (steps.at(-1)?.value !== utilisation.value) steps.splice(0, steps.length, ...stepsOf(utilisation));
  const finite = capacity && demand && Number.isFinite(capacity.value + demand.value);
  return defined({
    id,
    situation,
    part,
    clause,
    status: passes(outcome) ? 'pass' : 'fail',
    utilisation: utilisation.value,
    ...(finite && { demand: demand.value, capacity: capacity.value, unit: capacity.unit }),
    combination,
    location,
    reason,
    unverified: steps.some((step) => step.unverified) || undefined,
    ...outcome.details,
    steps,
  });
}

function heading(
  { id, kind, title }: JobElement,
  profile: CodeProfile,
): Pick<ElementResult, 'id' | 'type' | 'title' | 'code' | 'edition' | 'units'> {
  return defined({ id, type: kind.type, title, code: profile.id, edition: profile.edition, units: profile.units });
}

/** Remarks that follow from the element as a whole, once its rules have run. */
function closeRemarks({ prepared, context }: Assessment, checks: readonly CheckResult[]): void {
  const { profile } = context;
  if (profile.caution) context.warn('historical-code', profile.caution);
  if (checks.length === 0 && context.notChecked.length === 0)
    context.skip('no-checks', 'The element gives nothing to check.');
  for (const [path, key] of prepared.selection.choices) {
    if (key === undefined)
      context.warn('no-entry-for-code', `${path} has no entry for ${profile.id}, so it counts as left out.`, path);
  }
  for (const name of prepared.factors.keys()) {
    if (!context.overridesRead?.has(name))
      context.warn(
        'unused-override',
        `No check of this element uses the factor ${name}, so its override has no effect.`,
        `factors.${name}`,
      );
  }
  for (const { origin, symbol, source = '' } of checks.flatMap(({ steps }) => steps)) {
    if (origin !== 'default' || context.assumptions.some(({ message }) => message === source)) continue;
    context.assume(`default-${symbol.replace(/_\d+$/, '')}`, source);
  }
}

/** Writes an assessment out as plain data, with all its steps. */
export function resultOf(
  assessment: Assessment,
  { exhibits = false }: { readonly exhibits?: boolean } = {},
): ElementResult {
  const { prepared, evaluation, context } = assessment;
  const checks = evaluation.checks.map(checkResult).filter(({ id, steps }) => {
    const broken = steps.find(({ value }) => !Number.isFinite(value));
    if (broken)
      context.skip(
        id,
        `The ${id} check has no finite result: ${broken.symbol} is out of range. Look at the sizes, loads and overrides.`,
      );
    return !broken;
  });
  const details = evaluation.details?.();
  closeRemarks(assessment, checks);

  const governing = checks.reduce<CheckResult | undefined>(
    (a, b) => (a && a.utilisation >= b.utilisation ? a : b),
    undefined,
  );
  const located = (notes: readonly Note[]): Note[] =>
    notes.map((note) => ({ ...note, path: pathOf(prepared, note.path) }));
  return {
    ...heading(prepared.source, context.profile),
    status: overallStatus([
      ...checks.map(({ status }) => status),
      context.notChecked.length > 0 ? 'incomplete' : 'pass',
    ]),
    utilisation: governing?.utilisation ?? null,
    governing: governing?.id ?? null,
    checks,
    notChecked: located(context.notChecked),
    warnings: located(context.warnings),
    assumptions: located(context.assumptions),
    ...details,
    ...(exhibits && { exhibits: evaluation.exhibits?.() ?? [] }),
  };
}

/** The entry of a code that refuses an element which other codes can check. */
export function refusedResult(source: JobElement, profile: CodeProfile, issues: readonly Issue[]): ElementResult {
  const within = (path: string): string => (path.startsWith(source.path) ? path.slice(source.path.length + 1) : path);
  return {
    ...heading(source, profile),
    status: 'incomplete',
    utilisation: null,
    governing: null,
    checks: [],
    notChecked: issues.map(({ path, message }) => ({
      id: 'not-covered',
      message: within(path) ? `${within(path)}: ${message}` : message,
      path,
    })),
    warnings: [],
    assumptions: [],
  };
}
