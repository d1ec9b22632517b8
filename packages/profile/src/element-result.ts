import { type Step, stepsOf, type Term } from '@timbercodes/calc';
import type { Issue } from '@timbercodes/units';
import type { CodeProfile, Evaluation } from './contract.js';
import type { JobElement } from './job.js';
import { lazyField } from './lazy-field.js';
import { once } from './once.js';
import { pathOf } from './prepare.js';
import type { CheckResult, ElementResult, Note, Status } from './result.js';
import type { Assessment } from './run.js';
import type { Outcome } from './verdict.js';

/** `fail` wins over `incomplete`, and that over `pass`. */
export function overallStatus(statuses: readonly Status[]): Status {
  return statuses.includes('fail') ? 'fail' : statuses.includes('incomplete') ? 'incomplete' : 'pass';
}

export const passes = ({ utilisation, reason }: Outcome): boolean => utilisation.value <= 1 && !reason;

/** What a check's steps say of it, found without writing them out. */
interface Survey {
  readonly outcome: Outcome;
  /** Among the evaluation's checks. */
  readonly index: number;
  readonly defaults: Term[];
  unverified?: true;
  /** The first step with no finite value. */
  broken?: Term;
}

/** The steps that the sheet shows besides the utilisation. */
const rootsOf = ({ demand, capacity, shown = [] }: Outcome): Term[] =>
  [...shown, demand, capacity].filter((step) => step && Number.isFinite(step.value)) as Term[];

function survey(outcome: Outcome, index: number): Survey {
  const found: Survey = { outcome, index, defaults: [] };
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (term.inputs.length > 0) {
      if (seen.has(term)) return;
      seen.add(term);
      for (const input of term.inputs) if (typeof input !== 'number') visit(input);
    }
    if (term.about.unverified) found.unverified = true;
    if (term.origin === 'default') found.defaults.push(term);
    if (!Number.isFinite(term.value)) found.broken ??= term;
  };
  rootsOf(outcome).forEach(visit);
  visit(outcome.utilisation);
  return found;
}

/** The status of an assessment without writing out its steps. A check with a step that is not finite counts as not made. */
export function statusOf(
  { evaluation, context }: Assessment,
  surveys: readonly Survey[] = evaluation.checks.map(survey),
): Status {
  const made = surveys.filter(({ broken }) => !broken);
  if (made.some(({ outcome }) => !passes(outcome))) return 'fail';
  return made.length > 0 && made.length === evaluation.checks.length && context.notChecked.length === 0
    ? 'pass'
    : 'incomplete';
}

function writtenSteps(outcome: Outcome): Step[] {
  const { utilisation } = outcome;
  const steps = stepsOf(...rootsOf(outcome), utilisation);
  // The utilisation may be an input of a step that is shown, and must still come last.
  return steps.at(-1)?.value === utilisation.value ? steps : stepsOf(utilisation);
}

const withSteps = /* @__PURE__ */ lazyField<CheckResult, 'steps'>('steps');
const withExhibits = /* @__PURE__ */ lazyField<ElementResult, 'exhibits'>('exhibits');

// Closures made within `resultOf` would keep its Terms alive, whichever of its values they read.
const exhibitsOf = (evaluated: () => Evaluation) => (): ElementResult['exhibits'] => evaluated().exhibits?.() ?? [];
const keeping = (evaluation: Evaluation) => (): Evaluation => evaluation;

/** Steps are written out when they are first read, which costs more than the check itself. */
function checkResult({ outcome, index, unverified }: Survey, evaluated: () => Evaluation): CheckResult {
  const { id, situation = 'normal', part, clause, utilisation, demand, capacity } = outcome;
  const check: Partial<CheckResult> = { id, situation };
  if (part !== undefined) check.part = part;
  check.clause = clause;
  check.status = passes(outcome) ? 'pass' : 'fail';
  check.utilisation = utilisation.value;
  if (capacity && demand && Number.isFinite(capacity.value + demand.value))
    [check.demand, check.capacity, check.unit] = [demand.value, capacity.value, capacity.unit];
  for (const key of ['combination', 'location', 'reason'] as const)
    if (outcome[key] !== undefined) check[key] = outcome[key];
  if (unverified) check.unverified = true;
  for (const key in outcome.details) if (outcome.details[key] !== undefined) check[key] = outcome.details[key];
  return withSteps(check, () => writtenSteps(evaluated().checks[index] as Outcome)) as CheckResult;
}

function heading(
  { id, kind, title }: JobElement,
  profile: CodeProfile,
): Pick<ElementResult, 'id' | 'type' | 'title' | 'code' | 'edition' | 'units'> {
  const { id: code, edition, units } = profile;
  const { type } = kind;
  return title === undefined ? { id, type, code, edition, units } : { id, type, title, code, edition, units };
}

/** Remarks that follow from the element as a whole, once its rules have run. */
function closeRemarks({ prepared, context }: Assessment, checks: readonly Survey[]): void {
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
  for (const { symbol, source = '' } of checks.flatMap(({ defaults }) => defaults)) {
    if (context.assumptions.some(({ message }) => message === source)) continue;
    context.assume(`default-${symbol.replace(/_\d+$/, '')}`, source);
  }
}

/** Writes an assessment out as plain data, with all its steps. */
export function resultOf(
  assessment: Assessment,
  { exhibits = false }: { readonly exhibits?: boolean } = {},
): ElementResult {
  const { prepared, evaluation, context, again } = assessment;
  const evaluated = again ? once(again) : keeping(evaluation);
  const surveys = evaluation.checks.map(survey).filter(({ outcome: { id }, broken }) => {
    if (broken)
      context.skip(
        id,
        `The ${id} check has no finite result: ${broken.symbol} is out of range. Look at the sizes, loads and overrides.`,
      );
    return !broken;
  });
  const details = evaluation.details?.();
  closeRemarks(assessment, surveys);
  const checks = surveys.map((found) => checkResult(found, evaluated));

  const governing = checks.reduce<CheckResult | undefined>(
    (a, b) => (a && a.utilisation >= b.utilisation ? a : b),
    undefined,
  );
  const located = (notes: readonly Note[]): Note[] =>
    notes.map((note) => ({ ...note, path: pathOf(prepared, note.path) }));
  const result: ElementResult = Object.assign(
    heading(prepared.source, context.profile),
    {
      status: statusOf(assessment, surveys),
      utilisation: governing?.utilisation ?? null,
      governing: governing?.id ?? null,
      checks,
      notChecked: located(context.notChecked),
      warnings: located(context.warnings),
      assumptions: located(context.assumptions),
    },
    details,
  );
  if (!exhibits) return result;
  return again
    ? withExhibits(result, exhibitsOf(evaluated))
    : Object.assign(result, { exhibits: exhibitsOf(evaluated)() });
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
