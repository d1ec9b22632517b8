import { overridden, type Term } from '@timbercodes/calc';
import { type Catalogue, type Material, type OwnMaterial, resolveMaterial, type Size } from '@timbercodes/materials';
import { InputError } from '@timbercodes/units';
import { type CodeProfile, type Context, type Evaluation, NotChecked, type Subject } from './contract.js';
import { memoized } from './library.js';
import type { Prepared } from './prepare.js';
import { joinPath } from './read-field.js';
import type { Note } from './result.js';

/** What all the elements of a job share under one code. */
export interface Surroundings {
  readonly profile: CodeProfile;
  readonly catalogues: readonly Catalogue[];
  element(id: string, path: string): Evaluation;
  progress(task: string, done: number): void;
}

/** What was remarked on an element. Paths are within it. */
export interface Remarks {
  readonly notChecked: readonly Note[];
  readonly warnings: readonly Note[];
  readonly assumptions: readonly Note[];
  /** The overrides that some rule read. */
  readonly overridesRead: ReadonlySet<string> | undefined;
}

const rulesOf = /* @__PURE__ */ memoized(
  ({ coverage }: CodeProfile) => new Map(coverage.map(({ subject, rules }) => [subject, rules])),
);

const valuesOf = /* @__PURE__ */ memoized((options: Prepared['options']) =>
  Object.fromEntries([...options].map(([name, { value }]) => [name, value])),
);

function add(notes: Note[], id: string, message: string, path: string): void {
  if (!notes.some((note) => note.id === id && note.message === message)) notes.push({ id, message, path });
}

/** The context of one evaluation, which gathers its remarks. */
export class Recorder implements Context, Remarks {
  readonly profile: CodeProfile;
  readonly notChecked: Note[] = [];
  readonly warnings: Note[] = [];
  readonly assumptions: Note[] = [];
  overridesRead: Set<string> | undefined = undefined;

  constructor(
    private readonly prepared: Prepared,
    private readonly surroundings: Surroundings,
  ) {
    this.profile = surroundings.profile;
  }

  rules<Rules>(subject: Subject<Rules>): Rules {
    const rules = rulesOf(this.profile).get(subject);
    if (rules === undefined) throw new NotChecked(`${this.profile.id} has no rules for ${subject.name} here.`);
    return rules as Rules;
  }

  covers(subject: Subject<unknown>): boolean {
    return rulesOf(this.profile).has(subject);
  }

  options<Options>(): Options {
    return valuesOf(this.prepared.options) as Options;
  }

  factor(name: string, computed: Term): Term {
    const override = this.prepared.factors.size > 0 ? this.prepared.factors.get(name) : undefined;
    if (!override) return computed;
    (this.overridesRead ??= new Set()).add(name);
    const { unit, label, clause, role } = computed.about;
    const whole = typeof role === 'object' ? (Object.keys(role)[0] as keyof typeof role) : role;
    return overridden(computed.symbol, override.value, `factors.${name}`, { unit, label, clause, role: whole });
  }

  overrides(name: string): boolean {
    return this.prepared.factors.has(name);
  }

  material(named: string | OwnMaterial, size: Size | undefined, path = 'material'): Material {
    try {
      const material = resolveMaterial(named, {
        basis: this.profile.basis,
        size,
        catalogues: this.surroundings.catalogues,
      });
      for (const { id, message } of material.warnings) this.warn(id, message, path);
      return material;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.issues.map((issue) => ({ ...issue, path: joinPath(path, issue.path) })));
    }
  }

  element(id: string, path: string): Evaluation {
    return this.surroundings.element(id, path);
  }

  warn(id: string, message: string, path = ''): void {
    add(this.warnings, id, message, path);
  }

  assume(id: string, message: string, path = ''): void {
    add(this.assumptions, id, message, path);
  }

  skip(id: string, message: string, path = ''): void {
    add(this.notChecked, id, message, path);
  }

  attempt<T>(id: string, check: () => T): T | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof NotChecked)) throw error;
      this.skip(id, error.message, error.path);
      return undefined;
    }
  }

  progress(task: string, done: number): void {
    this.surroundings.progress(task, done);
  }
}
